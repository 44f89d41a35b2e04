"""OpenSeesPy, imported so that it loads without a system BLAS and keeps quiet."""

import ctypes
import importlib
import importlib.util
import os
from pathlib import Path
from types import ModuleType


def _preload_bundled_libraries() -> None:
    spec = importlib.util.find_spec("openseespylinux")
    for folder in (spec and spec.submodule_search_locations) or []:
        for name in ("libquadmath", "libgfortran", "libblas"):
            for path in Path(folder, "lib").glob(f"{name}*"):
                ctypes.CDLL(str(path), ctypes.RTLD_GLOBAL)


def _load() -> ModuleType:
    try:
        return importlib.import_module("openseespy.opensees")
    except RuntimeError:
        # The 3.7 wheel holds a BLAS, but its LAPACK looks for one on the system only.
        _preload_bundled_libraries()
        return importlib.import_module("openseespy.opensees")


ops = _load()
ops.logFile(os.devnull, "-noEcho")
