#!/usr/bin/env python3
"""Runs `tame run` or `tame diff` over the shards of a book, on a Dask cluster.

    tame-dask.py SCHEDULER SHARD... -- run ENTRY [OPTION...]
    tame-dask.py SCHEDULER SHARD... -- diff OLD NEW [OPTION...]

Every worker must see the project and the shards at the same paths as this script does.
TAME names the command; it is `npx --no tame` by default.
"""
import os
import shlex
import subprocess
import sys
import tempfile

from distributed import Client

TAME = shlex.split(os.environ.get("TAME", "npx --no tame"))
REPORT_OPTIONS = {"--json", "--html", "--fail-on-change"}


def run_shard(shard, command, folder):
    done = subprocess.run([*command, "--", shard], cwd=folder, capture_output=True)
    # Status 1 is about the input. Anything else may be about the machine, and is worth another try.
    if done.returncode not in (0, 1, 64):
        raise RuntimeError(f"{shard}: tame ended with status {done.returncode}\n{done.stderr.decode()}")
    return done


def results_of(client, shards, arguments):
    """Each shard's finished process, in order. Dask runs a shard again if its worker is lost."""
    # Dask gives each core a shard of its own.
    command = [*TAME, arguments[0], "--jobs", "1", *arguments[1:]]
    futures = client.map(run_shard, shards, command=command, folder=os.getcwd(), pure=False, retries=2)
    while futures:
        done = futures.pop(0).result()
        sys.stderr.buffer.write(done.stderr)
        if done.returncode != 0 and not done.stdout:
            sys.exit(done.returncode)
        yield done


def concatenate(client, shards, arguments):
    status, has_header = 0, False
    for done in results_of(client, shards, arguments):
        sys.stdout.buffer.write(done.stdout.partition(b"\n")[2] if has_header else done.stdout)
        has_header = has_header or ("--csv" in arguments and done.stdout != b"")
        status = max(status, done.returncode)
    return status


def merge(client, shards, arguments):
    of_report = [each for each in arguments if each in REPORT_OPTIONS]
    of_shard = [each for each in arguments if each not in REPORT_OPTIONS]
    with tempfile.TemporaryDirectory() as folder:
        files = [os.path.join(folder, f"{i}.json") for i in range(len(shards))]
        for name, done in zip(files, results_of(client, shards, [*of_shard, "--partial"])):
            with open(name, "wb") as file:
                file.write(done.stdout)
        return subprocess.run([*TAME, "diff", *of_report, "--merge", *files]).returncode


def main(words):
    split = words.index("--") if "--" in words else 0
    shards, arguments = words[1:split], words[split + 1 :]
    if not shards or arguments[:1] not in (["run"], ["diff"]):
        print(__doc__, file=sys.stderr)
        return 64
    is_report = arguments[0] == "diff" and "--csv" not in arguments
    with Client(words[0]) as client:
        return (merge if is_report else concatenate)(client, shards, arguments)


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
