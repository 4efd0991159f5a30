"""Drives the installed kernel with Jupyter's own client. JupyterTests runs each class, in an empty folder."""

import json
import os
import signal
import sys
import unittest
from pathlib import Path

from jupyter_client import KernelManager
from jupyter_client.session import Session

PATIENCE = 180
LOAD_LIBRARY = os.environ["LOAD_LIBRARY"]
BAR = """var bar = Pde.Heat(length: 10, diffusivity: 0.835)
    .WithEnds(Boundary.Dirichlet(100), Boundary.Dirichlet(50)).WithInitial(0);"""
LONG_SOLVE = "bar.Solve(Scheme.CrankNicolson, dx: 0.001, dt: 0.0001, until: 90)"
LONG_PDE_CELL = """#!pde --dx 0,001 --dt 1/10000 --scheme CrankNicolson --until 90
u_t = u_xx + u (1 - u); 0 < x < 10; u = 0 on the boundary; u = sin(pi x/10) at t = 0"""


class Kernel:
    def __init__(self, add_cleanup):
        self.manager = KernelManager(kernel_name=".net-csharp")
        self.manager.start_kernel()
        add_cleanup(self.manager.shutdown_kernel, now=True)
        self.client = self.manager.client()
        self.client.start_channels()
        add_cleanup(self.client.stop_channels)

    def ready(self):
        self.client.wait_for_ready(PATIENCE)
        return self

    def until(self, request, is_last):
        messages = []
        while not messages or not is_last(messages[-1]):
            message = self.client.get_iopub_msg(timeout=PATIENCE)
            if message["parent_header"].get("msg_id") == request:
                messages.append(message)
        return messages

    def until_a(self, request, kind):
        return self.until(request, lambda message: message["msg_type"] in (kind, "error"))[-1]["content"]

    def outputs(self, request):
        """The contents of a request's outputs, by their type."""
        found = {}
        for message in self.until(request, lambda last: last["content"].get("execution_state") == "idle"):
            found.setdefault(message["msg_type"], []).append(message["content"])
        return found

    def run(self, code, **options):
        return self.outputs(self.client.execute(code, **options))

    def printed(self, expression):
        outputs = self.run(f"Console.Write({expression});")
        assert "stream" in outputs, outputs
        return "".join(piece["text"] for piece in outputs["stream"])

    def family(self):
        pid = self.manager.provisioner.pid
        lists = Path(f"/proc/{pid}/task").glob("*/children")
        return [pid] + [int(child) for children in lists for child in children.read_text().split()]


def error_of(outputs):
    return "\n".join(outputs["error"][0]["traceback"])


def listening_addresses(pids):
    owned = {os.path.realpath(link).rsplit("/")[-1] for pid in pids for link in Path(f"/proc/{pid}/fd").iterdir()}
    tables = [table for table in (Path("/proc/net/tcp"), Path("/proc/net/tcp6")) if table.exists()]
    rows = [line.split() for table in tables for line in table.read_text().splitlines()[1:]]
    return {row[1] for row in rows if row[3] == "0A" and f"socket:[{row[9]}]" in owned}


class OneNotebook(unittest.TestCase):
    @classmethod
    def setUpClass(cls):
        cls.kernel = Kernel(cls.addClassCleanup).ready()
        cls.client = cls.kernel.client
        cls.loading = cls.kernel.run(LOAD_LIBRARY)
        assert "error" not in cls.loading, cls.loading
        cls.kernel.run(BAR + "var kept = 42;")

    def test_a_result_is_shown_and_loading_shows_no_path(self):
        result = self.kernel.run("bar.Solve(Scheme.CrankNicolson, dx: 2, dt: 0.1, until: 10)")["execute_result"]
        self.assertEqual({"text/html", "text/plain"}, set(result[0]["data"]))
        self.assertNotIn(".nuget", json.dumps(self.loading))

    def interrupt_a_solve(self, interrupt):
        request = self.client.execute(LONG_SOLVE)
        bar = self.kernel.until_a(request, "display_data")
        self.assertIn("<progress", json.dumps(bar))
        self.assertEqual(bar["transient"], self.kernel.until_a(request, "update_display_data")["transient"])
        interrupt()
        outputs = self.kernel.outputs(request)
        self.assertIn("Interrupted", error_of(outputs))
        self.assertNotIn("stream", outputs, "the solve ran on")
        self.assertEqual("42", self.kernel.printed("kept"))

    def test_interrupt_stops_a_solve_and_keeps_the_variables(self):
        self.assertEqual("message", self.kernel.manager.kernel_spec.interrupt_mode)
        self.interrupt_a_solve(self.kernel.manager.interrupt_kernel)

    def test_the_interrupt_signal_does_the_same(self):
        self.interrupt_a_solve(lambda: self.kernel.manager.signal_kernel(signal.SIGINT))

    def test_a_pde_cell_shows_its_problem_and_is_interrupted(self):
        request = self.client.execute(LONG_PDE_CELL)
        self.assertIn("parabolic", self.kernel.until_a(request, "display_data")["data"]["text/plain"])
        self.assertIn("<progress", json.dumps(self.kernel.until_a(request, "display_data")))
        self.kernel.manager.interrupt_kernel()
        outputs = self.kernel.outputs(request)
        self.assertIn("Interrupted", error_of(outputs))
        self.assertNotIn("stream", outputs, "the solve ran on")
        self.assertEqual("42", self.kernel.printed("kept"))

    def test_completion_and_hover(self):
        code = "// 𝑥\nbar.Sol"
        reply = self.client.complete(code, reply=True, timeout=PATIENCE)["content"]
        self.assertIn("Solve", reply["matches"])
        self.assertEqual("Sol", code[reply["cursor_start"] : reply["cursor_end"]])
        for code, cursor in ("Pde.Heat(1, 1)", 6), ("Pde.Heat(", 9):
            reply = self.client.inspect(code, cursor, reply=True, timeout=PATIENCE)["content"]
            self.assertIn("diffusivity", reply["data"]["text/plain"])

    def test_input(self):
        asking = 'await Microsoft.DotNet.Interactive.Kernel.GetInputAsync("Name?")'
        for expression, prompt in ("Console.ReadLine()", ""), (asking, "Name?"):
            request = self.client.execute(f"Console.Write({expression});", allow_stdin=True)
            self.assertEqual(prompt, self.client.get_stdin_msg(timeout=PATIENCE)["content"]["prompt"])
            self.client.input("año 1")
            self.assertEqual("año 1", self.kernel.outputs(request)["stream"][0]["text"])
        self.assertIn("asks for input", error_of(self.kernel.run("Console.ReadLine()", allow_stdin=False)))

    def test_a_question_can_be_interrupted(self):
        request = self.client.execute("Console.ReadLine()", allow_stdin=True)
        self.client.get_stdin_msg(timeout=PATIENCE)
        self.kernel.manager.interrupt_kernel()
        self.assertIn("Interrupted", error_of(self.kernel.outputs(request)))
        self.assertEqual("42", self.kernel.printed("kept"))

    def test_bad_input_is_its_message_alone(self):
        outputs = self.kernel.run("Pde.Heat(length: -1, diffusivity: 1)")
        self.assertEqual("length must be greater than 0, but it is -1.", error_of(outputs))
        outputs = self.kernel.run("bar.WithEnds(Boundary.Dirichlet(t => t * t), Boundary.Dirichlet(0)).Exact()")
        self.assertRegex(error_of(outputs), r"\ANo exact solution is available: [^\n]*\Z")

    def test_a_hint_follows_the_compilers_error(self):
        outputs = self.kernel.run("bar.Solve(Scheme.CrankNicolson, dx=2, dt: 0.1, until: 10)")
        self.assertRegex(error_of(outputs), r"(?s)CS0103.*Hint: .*dx: 2")

    def test_cells_waiting_behind_a_failure_are_not_run(self):
        self.client.execute("await Task.Delay(500); throw new Exception();")
        self.assertEqual("aborted", self.client.execute("kept = 0;", reply=True, timeout=PATIENCE)["content"]["status"])
        self.assertEqual("42", self.kernel.printed("kept"))

    def test_a_message_with_no_signature_or_a_wrong_one_is_ignored(self):
        for key in b"", b"another key":
            content = {"code": "kept = 0;", "silent": False}
            Session(key=key).send(self.client.shell_channel.socket, "execute_request", content)
        self.assertEqual("42", self.kernel.printed("kept"))

    @unittest.skipUnless(sys.platform == "linux", "reads /proc")
    def test_only_jupyters_ports_are_open_and_on_loopback(self):
        expected = {f"0100007F:{port:04X}" for port in self.kernel.manager.ports}
        self.assertEqual(2, len(self.kernel.family()))
        self.assertEqual(expected, listening_addresses(self.kernel.family()))


class ManyNotebooks(unittest.TestCase):
    def test_three_start_and_load_the_library_together_and_each_can_end(self):
        kernels = [Kernel(self.addCleanup) for _ in range(3)]
        for kernel in kernels:
            kernel.ready()
        for kernel, request in [(kernel, kernel.client.execute(LOAD_LIBRARY)) for kernel in kernels]:
            self.assertNotIn("error", kernel.outputs(request))
            self.assertEqual("True", kernel.printed("Scheme.CrankNicolson is not null"))
        self.an_endless_loop_asks_for_a_restart(kernels[0])
        self.shutdown_ends_both_processes(kernels[1])
        self.assertIn("exit code 3", error_of(kernels[2].run("Environment.Exit(3);")))

    def an_endless_loop_asks_for_a_restart(self, kernel):
        request = kernel.client.execute('Console.Write("looping"); while (true) { }')
        kernel.until_a(request, "stream")
        kernel.manager.interrupt_kernel()
        self.assertIn("restart the kernel", kernel.until_a(request, "stream").get("text"))
        kernel.manager.restart_kernel()
        self.assertEqual("2", kernel.ready().printed("1 + 1"))

    def shutdown_ends_both_processes(self, kernel):
        family = kernel.family()
        self.assertEqual("ok", kernel.client.shutdown(reply=True, timeout=PATIENCE)["content"]["status"])
        self.assertEqual(0, kernel.manager.provisioner.process.wait(PATIENCE))
        self.assertEqual([], [pid for pid in family if Path(f"/proc/{pid}").exists()])


if __name__ == "__main__":
    # A test run in the background ignores SIGINT, and the kernels would inherit that.
    signal.signal(signal.SIGINT, signal.default_int_handler)
    unittest.main()
