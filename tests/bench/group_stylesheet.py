"""Writes the XSLT that turns <groups> of group documents into the group MO, from the project's mapping table.

It covers the conversions and defaults that the benchmark's groups use.
"""

import csv
import re

LEAF = ("<Node><NodeName>{}</NodeName><RTProperties><Format><{}/></Format><Type><MIME>text/plain</MIME></Type>"
        "</RTProperties><Value>{}</Value></Node>")
INTERIOR = ("<Node><NodeName>{}</NodeName><RTProperties><Format><node/></Format><Type><DDFName>{}</DDFName></Type>"
            "</RTProperties>{}</Node>")
NUMBER = '<x:value-of select="position()"/>'
NAMESPACES = {"g": "urn:oma:xml:poc:list-service", "cp": "urn:ietf:params:xml:ns:common-policy",
              "gi": "urn:3gpp:ns:mcpttGroupInfo:1.0"}
PREFIXES = {"list-service": "g", "display-name": "g", "list": "g", "entry": "g", "ruleset": "cp", "rule": "cp", "actions": "cp"}


def xpath(path):
    return "/".join(s if s[0] in "@." else f"{PREFIXES.get(s, 'gi')}:{s}" for s in path.split("/"))


def leaf(name, row, base, defaults):
    """Gives the test for the leaf being stated, and its XSLT."""
    path = row["xml"].removeprefix(base).lstrip("/") or "."
    own = "[@uri = $user]" if "own" in row["options"].split() else ""
    field = xpath(path).replace("g:entry", "g:entry" + own)
    value = {"seconds": f"translate({field}, 'PTS', '')", "hex-integer": f"number({field})",
             "permission": f"boolean({field}[. = 'true'])"}.get(row["conversion"], field)
    text = f'<x:value-of select="{value}{" div 1000000" if row["unit"] == "MB" else ""}"/>'
    default = None if "later" in row["options"] else defaults.get(row["xml"].split("/")[-1])
    if row["conversion"] == "permission":
        return "true()", LEAF.format(name, row["format"], text)
    if default:
        text += f'<x:if test="not({field})">{default}</x:if>'
        return field, LEAF.format(name, row["format"], text)
    return field, f'<x:if test="{field}">{LEAF.format(name, row["format"], text)}</x:if>'


def children(rows, prefix, base, defaults):
    tests, parts = [], []
    for name in dict.fromkeys(r["path"][len(prefix):].split("/")[1] for r in rows if r["path"].startswith(prefix + "/")):
        path = f"{prefix}/{name}"
        row = next((r for r in rows if r["path"] == path), None)
        if row and name != "<x>":
            test, part = leaf(name, row, base, defaults)
        elif row:
            entries = xpath(row["xml"].removeprefix(base).lstrip("/"))
            inner, part = children(rows, path, row["xml"], defaults)
            test = f"{entries}[{inner}]"
            part = f'<x:for-each select="{entries}">{INTERIOR.format(NUMBER, "", part)}</x:for-each>'
        else:
            test, part = children(rows, path, base, defaults)
            part = f'<x:if test="{test}">{INTERIOR.format(name, "", part)}</x:if>'
        tests.append(test)
        parts.append(part)
    return " or ".join(tests), "".join(parts)


def stylesheet(source):
    with open(source / "mo-mapping/mcs-group.tsv") as table:
        rows = [r for r in csv.DictReader(table, delimiter="\t", restval="")
                if r["path"].startswith("/<x>/<x>/") and r["conversion"] != "unfilled"]
    outline = (source / "schemas/mcs-group/outline.tsv").read_text()
    defaults = dict(re.findall(r"mcpttgi:([\w-]+)\t[^\n]*?default=(\w+)", outline))
    group = INTERIOR.format(NUMBER, "", children(rows, "/<x>/<x>", "", defaults)[1])
    mo = INTERIOR.format("mcs-group", "urn:oma:mo:ext-3gpp-MCPTT-group-configuration:1.0",
                         f'<x:for-each select="groups/g:group">{group}</x:for-each>')
    declared = " ".join(f'xmlns:{prefix}="{uri}"' for prefix, uri in NAMESPACES.items())
    return (f'<x:stylesheet version="1.0" xmlns:x="http://www.w3.org/1999/XSL/Transform" xmlns="syncml:dmddf1.2" {declared}'
            f' exclude-result-prefixes="{" ".join(NAMESPACES)}"><x:param name="user"/>'
            f'<x:template match="/"><MgmtTree><VerDTD>1.2</VerDTD>{mo}</MgmtTree></x:template></x:stylesheet>')
