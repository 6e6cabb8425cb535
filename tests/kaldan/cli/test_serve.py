import re
import signal
import socket
import subprocess
import sys

import httpx

SERVE = [sys.executable, "-c", "from kaldan.cli import main; main()", "serve"]


def test_a_port_in_use_is_a_one_line_error():
    with socket.create_server(("127.0.0.1", 0)) as taken:
        port = taken.getsockname()[1]
        done = subprocess.run([*SERVE, "--port", str(port)], capture_output=True, text=True)
    assert done.returncode == 1
    assert done.stderr == f"kaldan: port {port} is in use: choose another with --port\n"


def test_a_server_with_a_public_name_prints_its_key_and_stops_quietly(monkeypatch):
    monkeypatch.delenv("KALDAN_KEY", raising=False)
    command = [*SERVE, "--port", "0", "--allow-host", "kaldan.test"]
    with subprocess.Popen(command, stdout=-1, stderr=-1, text=True) as server:
        try:
            key = server.stdout.readline().split()[1]
            address = re.search(r"http://127\.0\.0\.1:\d+/", server.stdout.readline())[0]
            with httpx.Client(base_url=address, timeout=120, trust_env=False) as client:
                assert client.get("workbench/terms").status_code == 403
                keyed = client.get("workbench/terms", headers={"Authorization": f"Bearer {key}"})
                assert keyed.is_success
            server.send_signal(signal.SIGINT)
            assert server.communicate(timeout=60) == ("", "")
        finally:
            server.kill()
