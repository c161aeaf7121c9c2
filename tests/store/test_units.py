from random import Random

import pytest

from app.store.units import UNKNOWN, Roster


@pytest.mark.parametrize("asked", [10, 3000])
def test_few_ids_and_many_are_found_as_exact_text(asked):
    ids = [f"Café {number}" for number in range(3000)]
    wanted = Random(0).sample(range(3000), asked)
    strangers = ["café 1", "Cafe\u0301 1", "Café 1 ", "Café 1\0", ""]
    found = Roster(ids).positions([ids[each] for each in wanted] + strangers)
    assert found.tolist() == wanted + [UNKNOWN] * len(strangers)
