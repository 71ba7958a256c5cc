import pytest

from branchlab.campaigns.kinds.tune.testing import Schedule

TWENTY_MODELS = Schedule(all_blocks=20, groups=1, workers=2, share_without_parts=0.5)


@pytest.mark.parametrize(
    ("blocks", "left", "is_enough"),
    [
        (0, 0, False),  # Some block must show where the gain came from.
        (1, 440, True),  # Eight models need 50 * (2 + 5 * 0.5) = 225 s, and twice that is kept for them.
        (1, 460, False),  # Though all twenty would need 525 s.
        (2, 490, True),  # Three blocks have begun, and all twenty need 50 * (2 + 16 * 0.5) = 500 s.
        (2, 510, False),
    ],
)
def test_the_parts_give_way_to_the_verdict(blocks, left, is_enough):
    assert TWENTY_MODELS.has_enough_parts(blocks, elapsed=100, left=left) == is_enough


def test_every_group_gets_a_block_with_the_parts_however_late():
    schedule = Schedule(all_blocks=20, groups=4, workers=2, share_without_parts=0.5)
    assert [schedule.has_enough_parts(blocks, 100, left=0) for blocks in (1, 2, 3)] == [False, False, True]
