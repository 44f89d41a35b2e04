"""Python loads this into every job of the tests' runs. It notes what the job really ran and read, in ./witnessed/."""

import atexit
import json
import pickle
import sys
from pathlib import Path

opened = set()
sys.addaudithook(lambda event, arguments: event == "open" and opened.add(str(arguments[0])))


@atexit.register
def note():
    main = sys.modules["__main__"]
    if not hasattr(job := getattr(main, "snakemake", None), "params"):
        return
    ran = [module.__file__ for name, module in sys.modules.items() if module and name.startswith("sidesway")]
    read = [path for path in opened if Path(path).parent.name == "resources"]
    (folder := Path("witnessed")).mkdir(exist_ok=True)
    content = {"used": ran + read, "params": pickle.dumps(dict(job.params.items())).hex()}
    (folder / "_".join(Path(job.log[0]).parts[-2:])).write_text(json.dumps(content))
