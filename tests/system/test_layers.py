"""Includes point one way, and a public header needs nothing that is not installed."""

import re
from pathlib import PurePosixPath

from processes import ROOT

# A folder, with its detail and kernels, may include those of its own layer and of earlier ones.
LAYERS = [
    ["fields"],
    ["codes", "codes/jobs"],
    ["codes/bounds"],
    ["codes/weights"],
    ["codes/cosets"],
    ["codes/distance"],
    ["codes/equivalence"],
    ["codes/families", "codes/constructions", "codes/properties"],
    ["codes/formats"],
    ["codes/search"],
    ["codes/textbook"],
    ["decoders"],
    ["decoders/simulation"],
]
LAYER_OF = {folder: number for number, folders in enumerate(LAYERS) for folder in folders}
INTERNAL = {"detail", "kernels"}


def layer(path):
    return LAYER_OF["/".join(part for part in path.parent.parts if part not in INTERNAL)]


def library_includes():
    """Each file of the library, with each name that it includes."""
    for folder in ("fields", "codes", "decoders"):
        for file in sorted((ROOT / folder).rglob("*.[ch]pp")):
            for name in re.findall(r'^#\s*include [<"](.+?)[>"]', file.read_text(), re.MULTILINE):
                yield file.relative_to(ROOT), PurePosixPath(name)


def test_includes_point_one_way():
    own = [(file, name.relative_to("fqcodes")) for file, name in library_includes() if name.parts[0] == "fqcodes"]
    assert own
    upward = [(file, name) for file, name in own if name.name != "version.hpp" and layer(name) > layer(file)]
    assert upward == []


def test_the_library_includes_no_program():
    outside = {"..", "apps", "tests", *(folder.name for folder in (ROOT / "apps").iterdir())}
    assert [(file, name) for file, name in library_includes() if name.parts[0] in outside] == []


def test_public_headers_include_only_the_standard_library_boost_and_each_other():
    def is_allowed(name):
        return not name.suffix or name.parts[0] == "boost" or (name.parts[0] == "fqcodes" and is_public(name))

    def is_public(path):
        return path.suffix == ".hpp" and not INTERNAL & set(path.parts)

    assert [(file, name) for file, name in library_includes() if is_public(file) and not is_allowed(name)] == []
