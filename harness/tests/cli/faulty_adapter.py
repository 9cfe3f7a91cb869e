"""An adapter that passes requests on to another, and plants the defects that it is told to.

Usage: faulty_adapter.py DEFECT[,DEFECT...] COMMAND...
"""

import itertools
import json
import os
import subprocess
import sys
import time

DEFECTS = sys.argv[1].split(",")
RUNS = itertools.count()


def before(request):
    source = request["source"]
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
    if "chance" in DEFECTS and next(RUNS) % 3 == 0:
        outcome["output"] = ["by chance"]
    outcome.pop("caught", None)


def main():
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
        print(json.dumps(reply), flush=True)


main()
