"""What an administrator would script in place of `mcxconf export`: baseline.py SCHEMAS OUT.zip, run in a workspace.

For each device it fills the role's profiles and the user's three groups, validates them, turns them into TNDS by XSLT,
and hashes and zips them. It is given every advantage: templates, schemas and the stylesheet are parsed once, documents
that devices share are left out, no rule beyond the XSD is checked, the stylesheet only mirrors the tree, and deflate runs
at its fastest level.
"""

import csv
import functools
import hashlib
import re
import sys
import zipfile
from pathlib import Path

from lxml import etree

TO_TNDS = etree.XSLT(etree.XML("""
<x:stylesheet version="1.0" xmlns:x="http://www.w3.org/1999/XSL/Transform" xmlns="syncml:dmddf1.2">
  <x:template match="/"><MgmtTree><VerDTD>1.2</VerDTD><x:apply-templates select="*"/></MgmtTree></x:template>
  <x:template match="*[*]">
    <Node><NodeName><x:value-of select="local-name()"/></NodeName><x:apply-templates select="*"/></Node>
  </x:template>
  <x:template match="*">
    <Node>
      <NodeName><x:value-of select="local-name()"/></NodeName>
      <RTProperties><Format><chr/></Format></RTProperties>
      <Value><x:value-of select="."/></Value>
    </Node>
  </x:template>
</x:stylesheet>"""))


@functools.cache
def read_schema(folder):
    return etree.XMLSchema(file=str(folder / "schema.xsd"))


def read_template(file, schemas):
    tree = etree.parse(str(file))
    holes = [
        (text.getparent(), text.attrname, re.sub(r"\{(\{\w+\})\}", r"\1", text))
        for text in tree.xpath("//text()[contains(., '{{')] | //@*[contains(., '{{')]")
    ]
    root = etree.QName(tree.getroot()).localname
    return tree, holes, read_schema(schemas / ("mcs-group" if root == "group" else root))


def main(schemas, output):
    roles = {role.name: [read_template(f, schemas) for f in role.iterdir()] for role in Path("documents/roles").iterdir()}
    groups = {file.stem: read_template(file, schemas) for file in Path("documents/groups").iterdir()}
    sums = []
    with open("fleet.csv") as fleet, zipfile.ZipFile(output, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as archive:
        for device in csv.DictReader(fleet):
            own_groups = [groups[name] for name in ("dispatch", "fireground", "s" + device["station"])]
            for number, (tree, holes, schema) in enumerate(roles[device["role"]] + own_groups):
                for element, attribute, pattern in holes:
                    if attribute:
                        element.set(attribute, pattern.format_map(device))
                    else:
                        element.text = pattern.format_map(device)
                schema.assertValid(tree)
                content = bytes(TO_TNDS(tree))
                name = f"{device['imei']}/{number}.xml"
                sums.append(f"{hashlib.sha256(content).hexdigest()}  {name}\n")
                archive.writestr(name, content)
        archive.writestr("SHA256SUMS", "".join(sums))


main(Path(sys.argv[1]), sys.argv[2])
