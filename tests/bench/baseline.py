"""What an administrator would script in place of `mcxconf export`: baseline.py SOURCE OUT.zip, run in a workspace.

For each device it fills the role's profiles and the user's three groups, validates them, turns them into TNDS by XSLT,
and hashes and zips them. Its group MO has the same leaves as ours. It is given every advantage: templates, schemas and
stylesheets are parsed once, a station's members are filled in once, documents that devices share are left out, no rule
beyond the XSD is checked, the profiles' stylesheet only mirrors the tree, and deflate runs at its fastest level.
"""

import copy
import csv
import functools
import hashlib
import re
import sys
import zipfile
from pathlib import Path

from lxml import etree

sys.dont_write_bytecode = True
from group_stylesheet import stylesheet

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


def holes_in(element):
    return [
        (text.getparent(), text.attrname, re.sub(r"\{(\{\w+\})\}", r"\1", text))
        for text in element.xpath(".//text()[contains(., '{{')] | .//@*[contains(., '{{')]")
    ]


def fill(holes, device):
    for element, attribute, pattern in holes:
        if attribute:
            element.set(attribute, pattern.format_map(device))
        else:
            element.text = pattern.format_map(device)


def read_template(file, schemas):
    root = etree.parse(str(file)).getroot()
    name = etree.QName(root).localname
    return root, holes_in(root), read_schema(schemas / ("mcs-group" if name == "group" else name))


def list_members(group, devices):
    pattern = group.find(".//{*}list/{*}entry")
    for device in devices:
        entry = copy.deepcopy(pattern)
        fill(holes_in(entry), device)
        pattern.addprevious(entry)
    pattern.getparent().remove(pattern)


def main(source, output):
    schemas = source / "schemas"
    to_group_mo = etree.XSLT(etree.XML(stylesheet(source)))
    roles = {role.name: [read_template(f, schemas) for f in role.iterdir()] for role in Path("documents/roles").iterdir()}
    groups = {file.stem: read_template(file, schemas) for file in Path("documents/groups").iterdir()}
    with open("fleet.csv") as fleet:
        devices = list(csv.DictReader(fleet))
    crews = {}
    for device in devices:
        crews.setdefault("station-" + device["station"], []).append(device)
    for name, crew in crews.items():
        list_members(groups[name][0], crew)
        groups[name] = (groups[name][0], [], groups[name][2])

    sums = []
    with zipfile.ZipFile(output, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as archive:
        for device in devices:
            own_groups = [groups[name] for name in ("dispatch", "station-" + device["station"], "command")]
            for root, holes, schema in roles[device["role"]] + own_groups:
                fill(holes, device)
                schema.assertValid(root)
            together = etree.Element("groups")
            together.extend(copy.copy(root) for root, _, _ in own_groups)
            files = {str(number): TO_TNDS(root) for number, (root, _, _) in enumerate(roles[device["role"]])}
            files["mcs-group"] = to_group_mo(together, user=etree.XSLT.strparam(device["user"]))
            for stem, tree in files.items():
                content = bytes(tree)
                name = f"{device['imei']}/{stem}.xml"
                sums.append(f"{hashlib.sha256(content).hexdigest()}  {name}\n")
                archive.writestr(name, content)
        archive.writestr("SHA256SUMS", "".join(sums))


main(Path(sys.argv[1]), sys.argv[2])
