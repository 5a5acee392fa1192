"""The editor's side of the protocol, for the tests and the benchmark."""

import itertools
import json
import queue
import subprocess
import sys
import threading
from pathlib import Path

PATIENCE = 60  # seconds; only prevents a hang


class Editor:
    """Starts `ucslint --server`, and keeps all messages from it in `received`."""

    def __init__(self, *options, capabilities=None, folder="."):
        self.folder = Path(folder).absolute()
        self.process = subprocess.Popen(
            [Path(sys.executable).with_name("ucslint"), "--server", *options],
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            cwd=folder,
        )
        self.received = []
        self.versions = {}
        self._numbers = itertools.count(1)
        self._incoming = queue.Queue()
        threading.Thread(target=self._listen, daemon=True).start()
        self.capabilities = self.request(
            "initialize",
            processId=None,
            rootUri=self.folder.as_uri(),
            capabilities=capabilities or {},
        )["capabilities"]
        self.notify("initialized")

    def __enter__(self):
        return self

    def __exit__(self, *error):
        self.process.stdin.close()
        try:
            self.process.wait(PATIENCE)
        finally:
            self.process.kill()

    def uri(self, name):
        return name if name.startswith("untitled:") else (self.folder / name).as_uri()

    def notify(self, method, **params):
        self._send({"method": method, "params": params})

    def request(self, method, **params):
        number = next(self._numbers)
        self._send({"id": number, "method": method, **({"params": params} if params else {})})
        answer = self.wait_for(lambda each: each.get("id") == number and "method" not in each)
        assert "error" not in answer, answer
        return answer["result"]

    def wait_for(self, is_wanted):
        while True:
            message = self._incoming.get(timeout=PATIENCE)
            assert message is not None, "the server has ended"
            self.received.append(message)
            if "method" in message and "id" in message:
                self._send({"id": message["id"], "result": None})
            if is_wanted(message):
                return message

    def open(self, name, text):
        self.versions[name] = 1
        document = {"uri": self.uri(name), "languageId": "", "version": 1, "text": text}
        self.notify("textDocument/didOpen", textDocument=document)
        return self.diagnostics(name)

    def type(self, name, text):
        """Replace the text, and do not wait for the diagnostics."""
        self.versions[name] += 1
        document = {"uri": self.uri(name), "version": self.versions[name]}
        self.notify(
            "textDocument/didChange", textDocument=document, contentChanges=[{"text": text}]
        )

    def change(self, name, text):
        self.type(name, text)
        return self.diagnostics(name)

    def save(self, name, text):
        (self.folder / name).write_bytes(text.encode())
        self.notify("textDocument/didSave", textDocument={"uri": self.uri(name)})

    def close(self, name):
        del self.versions[name]
        self.notify("textDocument/didClose", textDocument={"uri": self.uri(name)})
        return self.diagnostics(name)

    def diagnostics(self, name):
        """The next ones that are published for the present text of a file."""

        def is_wanted(message):
            params = message.get("params", {})
            is_current = params.get("version") == self.versions.get(name)
            return "diagnostics" in params and params["uri"] == self.uri(name) and is_current

        return self.wait_for(is_wanted)["params"]["diagnostics"]

    def ask_at(self, method, name, line, character):
        position = {"line": line, "character": character}
        document = {"uri": self.uri(name)}
        return self.request(f"textDocument/{method}", textDocument=document, position=position)

    def actions(self, name, range):
        return self.request(
            "textDocument/codeAction",
            textDocument={"uri": self.uri(name)},
            range=range,
            context={"diagnostics": []},
        )

    @property
    def messages(self):
        shown = (each for each in self.received if each.get("method") == "window/showMessage")
        return [each["params"]["message"] for each in shown]

    def _send(self, message):
        body = json.dumps({"jsonrpc": "2.0", **message}).encode()
        self.process.stdin.write(b"Content-Length: %d\r\n\r\n%s" % (len(body), body))
        self.process.stdin.flush()

    def _listen(self):
        """Anything on standard output that is not a message ends the connection."""
        try:
            with self.process.stdout as stream:
                while lines := list(iter(lambda: stream.readline().strip(), b"")):
                    headers = dict(line.split(b": ") for line in lines)
                    self._incoming.put(json.loads(stream.read(int(headers[b"Content-Length"]))))
        finally:
            self._incoming.put(None)
