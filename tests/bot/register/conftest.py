import csv
import io
from contextlib import closing

import pytest
from openpyxl import Workbook

from bot.register.exporting import export_register
from bot.register.importing import BadRegister, import_register
from bot.services import open_database
from bot.storage.policies import all_policies, find_policy, save_policies

REQUIRED = {
    "Номер полиса": "П-1",
    "Правила": "Доминанта",
    "Страхователь": "ООО «Образец»",
    "Страховая сумма": "1000000",
}


class Register:
    def __init__(self, database, library, clock):
        self.database, self.library, self.clock = database, library, clock

    def load(self, content, progress=None):
        source = io.BytesIO(content.encode() if isinstance(content, str) else content)
        return import_register(self.database, self.library, source, self.clock(), progress)

    def faults(self, content):
        before = self.policies()
        with pytest.raises(BadRegister) as raised:
            self.load(content)
        assert self.policies() == before
        return raised.value.faults

    def policies(self):
        found = self.database.read_now(lambda connection: list(all_policies(connection)))
        return sorted(found, key=lambda each: each.number)

    def find(self, number):
        return self.database.read_now(lambda connection: find_policy(connection, number))

    def issue(self, policy, buyer=None):
        self.database.write_now(lambda c: save_policies(c, [policy], self.clock(), buyer))

    def export(self, **options):
        target = io.BytesIO()
        export_register(self.database, self.library, target, **options)
        return target.getvalue()

    @staticmethod
    def row(cells):
        """A CSV of one valid policy, with `cells` by heading on top."""
        text, row = io.StringIO(), REQUIRED | cells
        csv.writer(text, delimiter=";").writerows([row.keys(), row.values()])
        return text.getvalue()

    @staticmethod
    def book(change=None, **sheets):
        """An XLSX. A cell is a value, or a value and its number format."""
        book, saved = Workbook(), io.BytesIO()
        book.remove(book.active)
        for name, rows in sheets.items():
            sheet = book.create_sheet(name)
            for line, row in enumerate(rows, 1):
                for at, cell in enumerate(row, 1):
                    value, style = cell if isinstance(cell, tuple) else (cell, None)
                    written = sheet.cell(line, at, value)
                    written.number_format = style or written.number_format
        if change:
            change(book)
        book.save(saved)
        return saved.getvalue()

    def book_row(self, cells):
        row = REQUIRED | cells
        return self.book(Sheet=[row.keys(), row.values()])


@pytest.fixture
def register(settings, library, clock):
    with closing(open_database(settings)) as database:
        yield Register(database, library, clock)
