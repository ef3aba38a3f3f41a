#!/usr/bin/env python3
"""Keeps translations/*.ts in step with the source and the data files.

    translations.py update   adds new texts as unfinished, and drops those that are gone
    translations.py check    fails on a missing or unfinished text, on placeholders that differ, or on a text that
                             lacks its row in app/gui/data/wording.tsv
"""

import csv
import re
import shutil
import subprocess
import sys
import tempfile
import tomllib
import xml.etree.ElementTree as ET
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
LANGUAGES = ("de", "es", "fr")
NOTICE = "Model-translated, and not reviewed by a native speaker."
PLACEHOLDER = re.compile(r"%\d+|%[pvm]|\{\{[^}]*\}\}|`[^`]+`")
WORDING = ROOT / "app" / "gui" / "data" / "wording.tsv"
SHELL_WORDS = re.compile(r"`mcxconf|: mcxconf |(?<![\w-])--[a-z]| -w\b")
TECHNICAL_WORDS = re.compile(r"\b([Ll]eaf|MOs?|TNDS)\b|\bLeaves\b|(?<!that )(?<!it )\bleaves\b(?! (the|a|it|no|out|that|them)\b)")


def source_texts(*folders):
    lupdate = shutil.which("lupdate", path="/usr/lib/qt6/bin") or "lupdate"
    files = sorted(str(f) for top in folders for f in (ROOT / top).rglob("*") if f.suffix in (".cpp", ".h"))
    with tempfile.TemporaryDirectory() as scratch:
        found = Path(scratch, "found.ts")
        subprocess.run([lupdate, "-silent", *files, "-ts", found], check=True, capture_output=True)
        return [source.text for source in ET.parse(found).iter("source")]


def table(file):
    lines = [line for line in file.read_text(encoding="utf-8").splitlines() if not line.startswith("#")]
    return csv.DictReader(lines, delimiter="\t", quoting=csv.QUOTE_NONE)


def form_texts():
    for file in sorted((ROOT / "schemas").rglob("*outline.tsv")):
        for row in table(file):
            yield from (row["section"], row["label"], row["help"])
            yield from re.findall(r"\bunit=(\S+)", row["options"] or "")
    for file in sorted((ROOT / "schemas").rglob("*.toml")):
        data = tomllib.loads(file.read_text(encoding="utf-8"))
        yield data.get("title")
        yield from (rule.get("allowed") for rule in data.get("rule", []))


def mapping_texts():
    for file in sorted((ROOT / "mo-mapping").glob("*.tsv")):
        for row in table(file):
            if row["conversion"] == "none" or "stated=" in (row.get("options") or ""):
                yield row["note"]
    for file in sorted((ROOT / "mo-mapping" / "models").glob("*.toml")):
        yield tomllib.loads(file.read_text(encoding="utf-8"))["description"]


def texts():
    reworded = (row["instead"] for row in table(WORDING))
    found = (*source_texts("core", "app"), *form_texts(), *mapping_texts(), *reworded)
    return list(dict.fromkeys(text for text in found if text))


def wording_faults():
    """The window names no command or option, and says no leaf, MO or TNDS without technical details."""
    rows = {(row["when"], row["text"]): row["instead"] for row in table(WORDING)}
    shown = dict.fromkeys(text for text in (*source_texts("core", "app/gui"), *form_texts()) if text)
    for text in shown:
        technical = rows.get(("always", text), text)
        plain = rows.get(("plain", text), technical)
        if SHELL_WORDS.search(technical + " " + plain):
            yield f"names a command or an option: {text}"
        if TECHNICAL_WORDS.search(plain):
            yield f"is not plain: {text}"
    schemas = "".join(file.read_text(encoding="utf-8") for file in (ROOT / "schemas").rglob("*.xsd"))
    for (_, text), instead in rows.items():
        if text not in shown and f'enumeration value="{text}"' not in schemas:
            yield f"no longer used: {text}"
        if set(re.findall(r"%\d", text)) != set(re.findall(r"%\d", instead)):
            yield f"placeholders differ: {text} -> {instead}"


def file_of(language):
    return ROOT / "translations" / f"mcxconf_{language}.ts"


def read(language):
    if not file_of(language).exists():
        return {}
    return {
        message.findtext("source"): message.findtext("translation")
        for message in ET.parse(file_of(language)).iter("message")
        if message.find("translation").get("type") is None and message.findtext("translation")
    }


def write(language, wanted, known):
    root = ET.Element("TS", version="2.1", language=language, sourcelanguage="en")
    ET.SubElement(root, "extra-notice").text = NOTICE
    context = ET.SubElement(root, "context")
    ET.SubElement(context, "name").text = "mcx"
    for text in wanted:
        message = ET.SubElement(context, "message")
        ET.SubElement(message, "source").text = text
        ET.SubElement(message, "translation", {} if text in known else {"type": "unfinished"}).text = known.get(text)
    ET.indent(root, "")
    head = '<?xml version="1.0" encoding="utf-8"?>\n<!DOCTYPE TS>\n'
    file_of(language).write_text(head + ET.tostring(root, encoding="unicode") + "\n", encoding="utf-8")


def faults(wanted, known):
    for text in wanted:
        if text not in known:
            yield f"untranslated: {text}"
        elif sorted(PLACEHOLDER.findall(text)) != sorted(PLACEHOLDER.findall(known[text])):
            yield f"placeholders differ: {text} -> {known[text]}"
    yield from (f"no longer used: {text}" for text in known.keys() - set(wanted))


def main(command):
    wanted = texts()
    if command == "update":
        for language in LANGUAGES:
            write(language, wanted, read(language))
        return 0
    found = [f"{file_of(language).name}: {fault}" for language in LANGUAGES for fault in faults(wanted, read(language))]
    found += (f"{WORDING.name}: {fault}" for fault in wording_faults())
    print(*found, f"translations: {len(wanted)} texts, {len(found)} faults", sep="\n")
    return 1 if found else 0


if __name__ == "__main__":
    sys.exit(main(sys.argv[1]) if sys.argv[1:] in (["update"], ["check"]) else __doc__)
