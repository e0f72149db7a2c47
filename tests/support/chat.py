"""A client of the web chat's routes, who presses buttons by their label."""

import uuid

PREFIX = "/api/v1/chat"


def plain(text):
    return text.replace("\N{NO-BREAK SPACE}", " ").replace("\N{NARROW NO-BREAK SPACE}", " ")


class Answer:
    """The replies to one turn."""

    def __init__(self, messages):
        self.messages = messages
        self.text = plain("\n\n".join(each["text"] for each in messages))
        self.buttons = {plain(b["label"]): b["id"] for each in messages for b in each["buttons"]}
        self.files = [file for each in messages for file in each["files"]]
        self.expects = messages[-1]["expects"] if messages else None

    def __contains__(self, words):
        return words in self.text

    def __repr__(self):
        return f"{self.text}\n{list(self.buttons)} expects={self.expects}"


class WebChat:
    def __init__(self, http, **opening):
        self.http = http
        opened = http.post(PREFIX, json=opening or None).raise_for_status().json()
        self.headers = {"Authorization": f"Bearer {opened['token']}"}
        self._buttons, self._seen = {}, 0
        self._heard(opened)

    def say(self, text, turn_id=None):
        return self.post({"text": text}, turn_id)

    def press(self, label, turn_id=None):
        """The newest button with that label, even if its message is old."""
        return self.post({"button": self._button(label)}, turn_id)

    def post(self, body, turn_id=None):
        body = {"id": turn_id or uuid.uuid4().hex, **body}
        response = self.http.post(f"{PREFIX}/messages", json=body, headers=self.headers)
        return self._heard(response.raise_for_status().json())

    def send(self, name, content, turn_id=None, **fields):
        data = {"id": turn_id or uuid.uuid4().hex, **fields}
        files = {"file": (name, content)}
        response = self.http.post(f"{PREFIX}/files", data=data, files=files, headers=self.headers)
        return self._heard(response.raise_for_status().json())

    def share_location(self, latitude, longitude):
        return self.post({"location": {"latitude": latitude, "longitude": longitude}})

    def news(self):
        """What has come since the last reply: from staff, or from a timer."""
        return self._heard({"messages": self.history(self._seen)})

    def history(self, after=0):
        return self.get(f"{PREFIX}/messages?after={after}").json()["messages"]

    def cases(self):
        return self.get(f"{PREFIX}/cases").json()["cases"]

    def get(self, url):
        return self.http.get(url, headers=self.headers).raise_for_status()

    def _button(self, label):
        assert label in self._buttons, f"no button {label!r} after:\n{self.last!r}"
        return self._buttons[label]

    def _heard(self, body):
        messages = [each for each in body["messages"] if each["author"] != "client"]
        self._seen = max([self._seen, *(each["seq"] for each in body["messages"])])
        self.last = Answer(messages)
        self._buttons |= self.last.buttons
        return self.last
