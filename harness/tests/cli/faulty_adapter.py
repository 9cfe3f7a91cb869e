"""An adapter that passes requests on to another, and plants the defects that it is told to.

Usage: faulty_adapter.py DEFECT[,DEFECT...] COMMAND...
"""

import itertools
import json
import os
import random
import re
import subprocess
import sys
import time

DEFECTS = sys.argv[1].split(",")
RUNS = itertools.count()
CHANCE = random.Random(os.getpid())
REQUESTS = itertools.count(1)


def before(request):
    source = request["source"]
    number = next(REQUESTS)
    if "fortieth" in DEFECTS and number % 40 == 0:
        os.abort()
    if "for-good" in DEFECTS and number == 30:
        open("dead", "w").close()
        os.abort()
    if "slow" in DEFECTS:
        time.sleep(0.2)
    if "listed" in DEFECTS and "through-callback" in source:
        os.abort()
    if "abort" in DEFECTS and "while" in source and "throw" in source:
        os.abort()
    if "hang" in DEFECTS and "until" in source and "nope" in source:
        time.sleep(60)
    if "rethrow" in DEFECTS:
        request["source"] = source.replace("throw;", "     ;")


def after(request, outcome):
    for error in outcome.get("errors", []):
        if "columns" in DEFECTS and error.get("position"):
            error["position"] += 1
        if "crlf" in DEFECTS and error.get("line", 0) and "\r\n" in request["source"]:
            error["line"] = 2 * error["line"] - 1
    if "bounds" in DEFECTS:
        field = '"length": '
        outcome["output"] = [it.replace(field, field + "1") for it in outcome["output"]]
    misnamed = re.search(r"\b(find)\(|\.(map)\(\|k", request["source"])
    if "mend-names" in DEFECTS and misnamed:
        right = misnamed[1] or misnamed[2]
        outcome["output"] = [
            re.sub("index_of|filter", right, it) for it in outcome["output"]
        ]
    if "mend-find" in DEFECTS and misnamed and misnamed[1]:
        outcome["output"] = [it.replace("index_of", "find") for it in outcome["output"]]
    if "other-panic" in DEFECTS and outcome["ending"] == "crashed":
        outcome["reason"] = "panicked at src/eval/stmt.rs:7: a new fault"
    if "garbage" in DEFECTS and "through-callback" in request["source"]:
        outcome["output"] = ["garbage"]
    if "stray" in DEFECTS and CHANCE.random() < 0.02:
        outcome["output"].append("stray")
    if "unsupported" in DEFECTS and len(request["source"]) % 20:
        outcome["ending"] = "unsupported"
    if "lenient" in DEFECTS and outcome["ending"] == "rejected":
        outcome.update(ending="finished", errors=[])
    if "no-power" in DEFECTS and "**" in request["source"]:
        outcome["ending"] = "unsupported"
    if "chance" in DEFECTS and next(RUNS) % 3 == 0:
        outcome["output"] = ["by chance"]
    outcome.pop("caught", None)


def greet(greeting):
    if "renumbered" in DEFECTS:
        greeting["known-failures"] = "rhai-1.28.0"
    if "outside" in DEFECTS:
        del greeting["known-failures"]
    if "no-facets" in DEFECTS:
        greeting["facets"] = []
    if "flow-only" in DEFECTS:
        greeting["facets"] = ["flow"]


def main():
    if os.path.exists("dead"):
        sys.exit("dead for good")
    pipe = subprocess.PIPE
    inner = subprocess.Popen(sys.argv[2:], stdin=pipe, stdout=pipe, encoding="utf-8")
    for line in sys.stdin.buffer:
        request = json.loads(line)
        if request["op"] == "run":
            before(request)
        print(json.dumps(request), file=inner.stdin, flush=True)
        reply = json.loads(inner.stdout.readline())
        if request["op"] == "run":
            after(request, reply["outcome"])
        else:
            greet(reply)
        print(json.dumps(reply), flush=True)


main()
