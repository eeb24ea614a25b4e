"""What is inside a compressed file, an archive, a workbook or a NumPy file."""

import bz2
import csv
import gzip
import io
import lzma
import re
import tarfile
import zipfile
import zlib
from collections.abc import Callable, Iterable, Sequence
from pathlib import PurePosixPath
from tokenize import TokenError
from typing import IO, Any

from vbw_core.errors import InputError
from vbw_core.formats.containers.decode import check_length
from vbw_core.formats.fields import quoted
from vbw_core.formats.quiet import quietly

COMPRESSED: dict[bytes, tuple[str, Callable[..., Any]]] = {
    b"\x1f\x8b": (".gz", gzip.open),
    b"\xfd7zXZ\0": (".xz", lzma.open),
    **{b"BZh%d1AY&SY" % level: (".bz2", bz2.open) for level in range(1, 10)},
}
DAMAGE = OSError, EOFError, zlib.error, lzma.LZMAError, zipfile.BadZipFile, tarfile.TarError
BROKEN_HEADER = SyntaxError, TokenError  # a NumPy file's is a Python literal
NO_GRAPH = re.compile(r"(^|/)(__MACOSX/|\.|(readme|licen[cs]e|meta\.|citation)[^/]*+$)", re.I)
DEEPEST = 3
Content = tuple[bytes, str, list[str]]  # the data, its name, and notes on where it was found


def unpack(data: bytes, name: str, max_bytes: int) -> Content:
    notes: list[str] = []
    for _ in range(DEEPEST + 1):
        check_length(len(data), max_bytes)
        try:
            inner = _inside(data, name, max_bytes)
        except InputError:
            raise
        # zipfile's ValueError is for a broken offset or name, its RuntimeError for a password.
        except (*DAMAGE, ValueError, RuntimeError):
            cause = "The compressed data is damaged, locked or cut short"
            raise InputError(f"{cause}; get the file again, or unpack it.") from None
        if inner is None:
            return data, name, notes
        data, name, found = inner
        notes += found
    raise InputError(f"The file is packed more than {DEEPEST} times over; unpack it.")


def _inside(data: bytes, name: str, max_bytes: int) -> Content | None:
    for mark, (suffix, opened) in COMPRESSED.items():
        if data.startswith(mark):
            return opened(io.BytesIO(data)).read(max_bytes + 1), name.removesuffix(suffix), []
    if data[257:262] == b"ustar":
        with tarfile.open(fileobj=io.BytesIO(data), mode="r:") as tar:
            files = {member.name: member for member in tar if member.isfile()}
            return _only_graph(files, lambda path: tar.extractfile(files[path]), max_bytes)
    if data.startswith(b"PK\x03\x04"):
        archive = zipfile.ZipFile(io.BytesIO(data))
        paths = [one.filename for one in archive.infolist() if not one.is_dir()]
        is_workbook, is_numpy = "xl/workbook.xml" in paths, all(p.endswith(".npy") for p in paths)
        if "mimetype" in paths or ("[Content_Types].xml" in paths and not is_workbook):
            raise InputError("This is an office document that vbw does not read; save it as CSV.")
        if not is_workbook and not is_numpy:
            return _only_graph(paths, archive.open, max_bytes)
        check_length(sum(one.file_size for one in archive.infolist()), max_bytes)
        return _sheet(data, max_bytes) if is_workbook else _array(data, max_bytes)
    return _array(data, max_bytes) if data.startswith(b"\x93NUMPY") else None


def _only_graph(
    paths: Iterable[str], opened: Callable[[str], IO[bytes] | None], max_bytes: int
) -> Content:
    kept = [path for path in paths if not NO_GRAPH.search(path.removeprefix("./"))]
    matrix = min(kept, key=len, default="")
    # SuiteSparse puts coordinates and the like beside x.mtx, as x_coord.mtx.
    beside = {path for path in kept if path.startswith(matrix.removesuffix(".mtx") + "_")}
    kept = [path for path in kept if path not in beside]
    file = opened(kept[0]) if len(kept) == 1 else None
    if file is None:
        shown = ", ".join(map(quoted, kept[:3])) or "none"
        raise InputError(
            f"The archive holds {len(kept)} files ({shown}); unpack it, and choose the graph's."
        )
    note = f"Read {quoted(kept[0])} from the archive{', and no other' if beside else ''}."
    return file.read(max_bytes + 1), PurePosixPath(kept[0]).name, [note]


def _sheet(data: bytes, max_bytes: int) -> Content:
    from openpyxl import load_workbook

    texts = {}
    try:
        with quietly():
            for sheet in load_workbook(io.BytesIO(data), read_only=True, data_only=True).worksheets:
                sheet.reset_dimensions()
                texts[sheet.title] = _as_csv(sheet.iter_rows(values_only=True), max_bytes)
    except Exception:  # openpyxl passes on whatever its parts raise
        raise InputError("The workbook is damaged; save it again, or as CSV.") from None
    filled = [title for title, text in texts.items() if text.strip(b",\n")]
    chosen = [title for title in filled if re.match("edge|link", title, re.IGNORECASE)] or filled
    if len(chosen) != 1:
        cause = f"The workbook has {len(chosen)} sheets with data"
        raise InputError(f"{cause}; name the graph's sheet Edges, or save it as CSV.")
    others = ", and no other" if len(filled) > 1 else ""
    return texts[chosen[0]], "", [f"Read the sheet {quoted(chosen[0])}{others}."]


def _array(data: bytes, max_bytes: int) -> Content:
    import numpy as np
    from scipy.io import mmwrite
    from scipy.sparse import load_npz

    try:
        loaded = np.load(io.BytesIO(data), allow_pickle=False)
        if not isinstance(loaded, np.ndarray) and "format" in loaded:
            matrix, text = load_npz(io.BytesIO(data)), io.BytesIO()
            if hasattr(matrix, "check_format"):
                matrix.check_format()
            mmwrite(text, matrix.tocoo().astype(float), symmetry="general")
            return text.getvalue(), "", []
        (array,) = [loaded] if isinstance(loaded, np.ndarray) else loaded.values()
        if array.ndim == 2:
            return _as_csv((row.tolist() for row in array), max_bytes), "", []
    except (ValueError, KeyError, TypeError, MemoryError, NotImplementedError, *BROKEN_HEADER):
        pass
    raise InputError("This NumPy file holds no single matrix or table; save just that in it.")


def _as_csv(rows: Iterable[Sequence[object]], max_bytes: int) -> bytes:
    """It stops soon after `max_bytes`, which the caller then refuses."""
    text = io.StringIO()
    writer = csv.writer(text, lineterminator="\n")
    for row in rows:
        writer.writerow(row)
        if text.tell() > max_bytes:
            break
    return text.getvalue().encode()
