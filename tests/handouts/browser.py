"""Headless Chromium, driven through the WebDriver protocol with the standard library alone."""
import base64
import http.client
import json
import os
import re
import shutil
import subprocess
import time
import unicodedata

LEFT, RIGHT, PAGE_UP, PAGE_DOWN, END = "\ue012", "\ue014", "\ue00e", "\ue00f", "\ue010"
PATIENCE = 240  # seconds; it only keeps a test that has failed from waiting for ever


class Browser:
    def __init__(self):
        self.driver = subprocess.Popen(["chromedriver", "--port=0"], stdout=subprocess.PIPE, text=True)
        started = (re.search(r"successfully on port (\d+)", line) for line in self.driver.stdout)
        self.port = int(next(found for found in started if found)[1])
        flags = ["--headless", "--disable-gpu", "--disable-quic", "--no-first-run", "--disable-sync",
                 "--disable-background-networking", "--disable-component-update", "--disable-dev-shm-usage"]
        # Each slide changes the address, and a fast machine would pass Chromium's limit on the rate of that.
        flags.append("--disable-ipc-flooding-protection")
        if os.geteuid() == 0:  # Chromium does not start as root with its sandbox on
            flags.append("--no-sandbox")
        binary = shutil.which("chromium") or shutil.which("chromium-browser")
        wanted = {"goog:chromeOptions": {"binary": binary, "args": flags}, "goog:loggingPrefs": {"browser": "ALL"},
                  "timeouts": {"script": 1000 * PATIENCE}}
        self.prefix = ""
        self.prefix = "/session/" + self.call("/session", capabilities={"alwaysMatch": wanted})["sessionId"]

    def call(self, path, method="POST", **body):
        connection = http.client.HTTPConnection("127.0.0.1", self.port, timeout=PATIENCE)
        connection.request(method, self.prefix + path, json.dumps(body) if method == "POST" else None)
        reply = connection.getresponse()
        value = json.load(reply)["value"]
        connection.close()
        assert reply.status == 200, value
        return value

    def close(self):
        self.call("", "DELETE")
        self.driver.terminate()
        self.driver.communicate()

    def open(self, path, width=1100, height=900, scripts=True):
        self.call("/url", url="about:blank")
        self.call("/goog/cdp/execute", cmd="Emulation.setScriptExecutionDisabled", params={"value": not scripts})
        self.call("/goog/cdp/execute", cmd="Emulation.setDeviceMetricsOverride",
                  params={"width": width, "height": height, "deviceScaleFactor": 1, "mobile": False})
        self.call("/url", url=path.as_uri())
        if scripts:
            self.value("document.fonts.ready.then(() => true)")

    def value(self, expression):
        return self.call("/execute/sync", script="return " + expression, args=[])

    def run(self, script):
        return self.call("/execute/sync", script=script.read_text(), args=[])

    def place(self):
        return self.value("document.querySelector('#place').textContent")

    def visible(self, selector):
        return self.value(f"[...document.querySelectorAll({selector!r})].filter(e => e.checkVisibility()).length")

    def text(self):
        """What can be seen, without the line ends that a browser puts between symbols."""
        shown = re.sub(r"\s+", "", self.value("document.body.innerText"))
        # MathML shows a variable as one of Unicode's italic letters.
        return re.sub("[ℎ\U0001D434-\U0001D467\U0001D6E2-\U0001D71B]", lambda m: unicodedata.normalize("NFKC", m[0]), shown)

    def click(self, selector):
        (element,) = self.call("/element", using="css selector", value=selector).values()
        self.value(f"document.querySelector({selector!r}).scrollIntoView({{block: 'center'}})")
        self.call(f"/element/{element}/click")

    def follow(self, link):
        """Clicks a link, and waits until the page, or the slide of this page, has been shown."""
        self.arrive_after(lambda: self.click(link))

    def go_back(self):
        self.arrive_after(lambda: self.call("/back"))

    def arrive_after(self, leave):
        self.value("[window.isLeaving = true, onhashchange = onpageshow = () => window.isLeaving = false][0]")
        leave()
        deadline = time.monotonic() + PATIENCE
        while self.value("window.isLeaving || document.readyState !== 'complete'"):
            assert time.monotonic() < deadline, "the browser has not moved"
            time.sleep(0.05)
        self.value("document.fonts.ready.then(() => true)")

    def press(self, key):
        strokes = [{"type": kind, "value": key} for kind in ("keyDown", "keyUp")]
        self.call("/actions", actions=[{"type": "key", "id": "keys", "actions": strokes}])

    def errors(self):
        return [entry["message"] for entry in self.call("/se/log", type="browser")]

    def screenshot(self, path):
        path.write_bytes(base64.b64decode(self.call("/screenshot", "GET")))

    def print(self, path):
        path.write_bytes(base64.b64decode(self.call("/print")))
