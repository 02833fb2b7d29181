"""The cells of a ring that an outline covers."""

import math

import numpy as np
import pytest

from expert.plant.risk.arcs import Outlines
from expert.plant.risk.polar import compass_of

COMPASS = compass_of(64)
WIDTHS = np.diff(COMPASS.edges)


def covered(x, half_width, radii):
    radii = np.array(radii, dtype=float)
    outlines = Outlines([np.array(x, dtype=float)], [np.array(half_width, dtype=float)])
    return outlines.covered(np.zeros(radii.size, int), radii, COMPASS)


def test_a_disc_off_the_origin_covers_the_angle_of_the_cosine_rule():
    turn, radii = np.linspace(math.pi, 0, 4001), np.array([70.5, 90, 110, 129.9])
    angles = covered(100 + 30 * np.cos(turn), 30 * np.sin(turn), radii) @ WIDTHS
    assert angles == pytest.approx(np.arccos((radii**2 + 100**2 - 30**2) / (2 * 100 * radii)), rel=1e-3)


def test_the_tip_of_a_narrow_cloud_keeps_its_full_width():
    assert covered([0, 1000], [20, 20], [999]) @ WIDTHS == pytest.approx([math.asin(20 / 999)], rel=1e-5)


def test_a_ring_leaves_a_strip_and_comes_back_into_it():
    inner, across, beyond = covered([-50, 50], [10, 10], [5, 20, 51.1])
    assert (inner == 1).all()
    assert across @ WIDTHS == pytest.approx(2 * math.asin(10 / 20), rel=1e-5)
    assert not across[7:26].any()
    assert not beyond.any()


@pytest.mark.parametrize("seed", range(5))
def test_ragged_outlines_agree_with_a_count_of_points(seed):
    draw = np.random.default_rng(seed)
    x = [np.sort(draw.uniform(-60, 60, 7)) + shift for shift in (-70, -20, 0, 70)]
    half_width = [draw.uniform(0, 50, 7) * (draw.random(7) > 0.2) for _ in x]
    radii = np.sort(draw.uniform(0, 140, 30))
    found = Outlines(x, half_width).covered(np.arange(4).repeat(30), np.tile(radii, 4), COMPASS).reshape(4, 30, -1)
    rays = radii[:, None, None] * np.exp(1j * (COMPASS.edges[:-1, None] + WIDTHS[:, None] * np.arange(0.5, 200) / 200))
    for own, along, across in zip(found, x, half_width, strict=True):
        inside = rays.imag < np.interp(rays.real, along, across, left=0, right=0)
        assert own == pytest.approx(inside.mean(axis=2), abs=0.011)
