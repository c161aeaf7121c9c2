"""The example in the page on warehouses, as written but for the service's address."""

from tests.docs.test_examples import examples
from tests.support import eventually
from tests.tables import Chain, morning_after


def test_the_example_runs_and_prints_what_the_page_shows(
    puller, client, postgres, set_clock, capsys
):
    page, names = "docs/warehouses.md", {}
    (setting_up, looking), [shown] = examples(page, "python", puller.url), examples(page, "text")
    postgres.load(Chain(client).create().rows(range(-11, 2), daily=True))
    exec(setting_up.replace(f'{puller.url}"', f'{puller.url}", "write-key"'), names)
    with names["client"]:
        set_clock(morning_after(1))
        eventually(lambda: client.source("new-shelves").last_pull)
        exec(looking, names)
    assert capsys.readouterr().out == shown
