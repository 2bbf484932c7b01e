"""The programs that run the ports, and the page that says how.

A driver reads lines of a kind, a tab and the input; a kind alone stands for null. It answers each
with `text` or `refused`, a tab and the result. Inputs and results are UTF-8 in Base64.
"""

import base64
import contextlib
import json
import os
import re
import shutil
import subprocess
import tempfile
from collections import namedtuple
from pathlib import Path

from support import ROOT

HERE = Path(__file__).parent
PAGE = (ROOT / "docs/reports.md").read_text(encoding="utf-8")
DOTNET = ROOT / "target/dotnet/lib/dotnet"

Refused = namedtuple("Refused", "message")
Advice = namedtuple("Advice", "function font size width height per_character")


def block(heading, language):
    """The code under a heading of the page."""
    section = PAGE.split(f"\n## {heading}\n")[1].split("\n## ")[0]
    [code] = re.findall(f"```{language}\n(.*?)\n```", section, re.DOTALL)
    return code


def advice(kind):
    """A row of the page's table."""
    row = rf"\| `({kind})` \|.*\| (Eanfont .*), (\d+) pt \| (\d+) × (\d+) pt(?:, (\d+) pt wider)?"
    function, font, *points = re.search(row, PAGE, re.IGNORECASE).groups("0")
    return Advice(function, font, *map(int, points))


def run(*command, status=0, **options):
    """Standard output and standard error."""
    done = subprocess.run(command, capture_output=True, encoding="utf-8", **options)
    assert done.returncode == status, done.stdout + done.stderr
    return done.stdout, done.stderr


def packed(text):
    return base64.b64encode(text.encode()).decode()


def requests(cases):
    return "".join(f"{k}\n" if text is None else f"{k}\t{packed(text)}\n" for k, text in cases)


def answers(output):
    rows = (line.split("\t") for line in output.splitlines())
    texts = ((outcome, base64.b64decode(text).decode()) for outcome, text in rows)
    return [text if outcome == "text" else Refused(text) for outcome, text in texts]


class Dotnet:
    """The compilers without a project, which would want a package registry."""

    # SSRS puts the code box into a class, and gives it these imports.
    IMPORTS = "-imports:System,System.Convert,System.Math,Microsoft.VisualBasic"

    def __init__(self, package, folder):
        self.folder = folder
        box = (package / "Eanfont.vb").read_text()
        (folder / "CustomCode.vb").write_text(f"Public Class CustomCode\n{box}End Class\n")
        self.vbc("-t:library", "CustomCode.vb", "-langversion:9", "-optionstrict+", "-optioninfer-")
        oldest = ["-langversion:ISO-2", "-checked+", "-doc:Eanfont.xml"]
        self.csc("-t:library", package / "Eanfont.cs", *oldest)
        self.csc(HERE / "Driver.cs", "-r:CustomCode.dll,Eanfont.dll", "-out:Driver.dll")

    def __call__(self, *arguments, **options):
        quiet = {"DOTNET_CLI_TELEMETRY_OPTOUT": "1", "DOTNET_NOLOGO": "1"}
        quiet |= {"DOTNET_CLI_WORKLOAD_UPDATE_NOTIFY_DISABLE": "1"}
        quiet |= {"DOTNET_GENERATE_ASPNET_CERTIFICATE": "0", "DOTNET_CLI_HOME": str(self.folder)}
        options |= {"cwd": self.folder, "env": os.environ | quiet}
        return run(DOTNET / "dotnet", *arguments, **options)[0]

    def _compile(self, name, *arguments):
        [compiler] = DOTNET.glob(f"sdk/*/Roslyn/bincore/{name}.dll")
        libraries = ",".join(map(str, DOTNET.glob("packs/Microsoft.NETCore.App.Ref/*/ref/*/*.dll")))
        self(compiler, "-nologo", "-nostdlib", "-warnaserror+", f"-r:{libraries}", *arguments)

    def csc(self, *arguments):
        self._compile("csc", "-warn:9999", *arguments)

    def vbc(self, *arguments):
        [basic] = DOTNET.glob("packs/Microsoft.NETCore.App.Ref/*/ref/*/*.VisualBasic.Core.dll")
        self._compile("vbc", f"-vbruntime:{basic}", '-d:_MYTYPE="Empty"', self.IMPORTS, *arguments)

    def start(self, name, *arguments, **options):
        runtime = {"framework": {"name": "Microsoft.NETCore.App", "version": "8.0.0"}}
        settings = self.folder / f"{name}.runtimeconfig.json"
        settings.write_text(json.dumps({"runtimeOptions": runtime}))
        return self(f"{name}.dll", *arguments, **options)

    def map(self, port, culture, cases):
        return answers(self.start("Driver", port, culture, input=requests(cases)))


class Java:
    def __init__(self, package, folder):
        self.folder = folder
        shutil.copy(package / "Eanfont.java", folder)
        run("sh", "-ec", block("JasperReports", "sh"), cwd=folder)
        self.jar = folder / "eanfont.jar"
        self.javac("-cp", self.jar, HERE / "Driver.java")

    def javac(self, *arguments):
        run("javac", "-Xlint:all", "-Werror", "-d", self.folder / "classes", *arguments)

    def map(self, locale, cases):
        language, country = locale.split("-")
        settings = [f"-Duser.language={language}", f"-Duser.country={country}"]
        path = f"{self.jar}:{self.folder}/classes"
        return answers(run("java", *settings, "-cp", path, "Driver", input=requests(cases))[0])


class Postgres:
    def __init__(self, package, programs, folder):
        self.package = package
        self.environment = {"PATH": f"{programs}:{os.environ['PATH']}", "PGHOST": str(folder)}
        self.environment |= {"PGUSER": "owner", "PGCLIENTENCODING": "UTF8"}

    def create(self, database, options="", settings=""):
        """A database into which the port is loaded as the page says."""
        self.sql(f"CREATE DATABASE {database} TEMPLATE template0 {options}", "postgres")
        for setting in settings.split():
            self.sql(f"ALTER DATABASE {database} SET {setting}", "postgres")
        self.load(database)

    def load(self, database):
        strict = {"PGDATABASE": database, "PGOPTIONS": "-c plpgsql.extra_errors=all"}
        command = block("PostgreSQL", "sh")
        return run("sh", "-ec", command, cwd=self.package, env=self.environment | strict)[1]

    def sql(self, script, database="plain", fails=False):
        """The rows, or the error if it `fails`."""
        command = ["psql", "-XqAt", "-F", "\t", "-v", "ON_ERROR_STOP=1", database]
        return run(*command, input=script, env=self.environment, status=3 * fails)[fails]

    def map(self, database, cases, collation='"default"', more=""):
        """The input has the `collation`, and code128 gets `more` arguments."""
        rows = "".join(
            f"{at}\t{kind}\t{'null' if text is None else packed(text)}\n"
            for at, (kind, text) in enumerate(cases)
        )
        script = (HERE / "driver.sql").read_text().replace("/* more */", more)
        script = script.replace("/* rows */\n", rows).replace('"default"', collation)
        return answers(self.sql(script, database))


@contextlib.contextmanager
def postgres(package):
    """A server of our own, with a socket in its folder and no port."""
    found = Path("/usr/lib/postgresql").glob("*/bin/initdb")
    programs = max(found, key=lambda path: float(path.parts[-3])).parent
    # The server refuses to run as root, and no other user can enter pytest's folders.
    user = "nobody" if os.geteuid() == 0 else None
    with tempfile.TemporaryDirectory() as folder:
        if user:
            shutil.chown(folder, user)
        options = {"user": user, "cwd": folder, "env": {"PGDATA": f"{folder}/data"}}
        run(programs / "initdb", "-N", "-Uowner", "-Atrust", "-EUTF8", "--no-locale", **options)
        settings = f"-F -k {folder} -c listen_addresses="
        run(programs / "pg_ctl", "start", "-l", "log", "-o", settings, **options)
        try:
            yield Postgres(package, programs, folder)
        finally:
            run(programs / "pg_ctl", "stop", "-m", "immediate", **options)
