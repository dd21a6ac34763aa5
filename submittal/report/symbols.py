"""One meaning for each printed symbol. The rules keep the regulation's letters, which it uses many times over."""

import re
from collections.abc import Callable

from submittal.rules.construction import s171_085_collision_position
from submittal.rules.part170 import s170_weather, s173_righting_energy, s175_lightship
from submittal.rules.part171 import (
    s050_passenger_heel,
    s052_pontoon_heel,
    s055_sailing_monohull,
    s057_sailing_catamaran,
)
from submittal.rules.part171.flooding import s015_margin_line, s017_flooding, s070_subdivision, s080_damage
from submittal.rules.part178 import (
    s320_eligibility,
    s325_sailing_eligibility,
    s330_proof_test,
    s340_pontoon_test,
    s410_flush_deck,
    s420_cockpit,
    s450_drainage_area,
)
from submittal.rules.part179 import s220_spacing, s310_collision_position
from submittal.worksheet import Rule

# What is printed in place of a rule's own symbol. `#` stands for the number of an item.
_DRAINS = {"C": "C_d", "k": "k_d", "A_req": "A_drain", "V": "V_d"}
_PRINTED: dict[Rule, dict[str, str]] = {
    s170_weather.RULE: {"W": "Δ", "L": "LBP"},
    s173_righting_energy.RULE: {"Y": "θ_max", "θ_e": "θ_A"},
    s175_lightship.RULE: {},
    s050_passenger_heel.RULE: {"W": "W_p"},
    s052_pontoon_heel.RULE: {"Y": "θ_max", "θ_e": "θ_A", "θ_0": "θ_e"},
    s055_sailing_monohull.RULE: {"W": "Δ"},
    s057_sailing_catamaran.RULE: {"W": "Δ", "B": "B_c"},
    s015_margin_line.RULE: {"s": "s_m", "m": "d_req"},
    s017_flooding.RULE: {},
    s070_subdivision.RULE: {},
    s080_damage.RULE: {"A": "A_r", "A_w": "A", "n": "N", "B": "B_w", "θ_f": "θ_fr", "A_req": "A_rr"}
    | {"h_#": "h_x#", "S_#": "S_x#", "t": "t_x"},
    s320_eligibility.RULE: {"s": "B_c", "b": "b_p"},
    s325_sailing_eligibility.RULE: {},
    s330_proof_test.RULE: {"W": "W_p", "f": "f_m", "T": "T_m"},
    s340_pontoon_test.RULE: {"W": "W_pc", "D": "D_p", "b": "b_p", "h_0": "T_0", "h_1": "T_1"},
    s410_flush_deck.RULE: {},
    s420_cockpit.RULE: _DRAINS,
    s450_drainage_area.RULE: _DRAINS,
    s171_085_collision_position.RULE: {"x_c": "x_B"},
    s220_spacing.RULE: {"a": "f_F", "b": "f_A", "a_0": "f_Fd", "b_0": "f_Ad", "x_1": "x_F", "x_2": "x_A"},
    s310_collision_position.RULE: {"x_c": "x_B"},
}


def printed(rule: Rule) -> Callable[[str], str]:
    names = _PRINTED.get(rule.like or rule, {})

    def rename(symbol: str) -> str:
        stem, number = split_number(symbol)
        return names.get(symbol) or names.get(stem, stem).replace("#", number)

    return rename


def is_in_glossary(rule: Rule) -> bool:
    return (rule.like or rule) in _PRINTED


def split_number(symbol: str) -> tuple[str, str]:
    """`N_2` as `N_#` and `2`."""
    match = re.fullmatch(r"(.*_\D*)(\d+)", symbol)
    return (f"{match[1]}#", match[2]) if match else (symbol, "")
