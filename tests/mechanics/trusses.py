"""Trusses and other structures that several test modules share."""

from tests.mechanics.build import from_toml

HOWE = from_toml("""
nodes = {A=[0,0], B=[4,0], C=[8,0], D=[12,0], E=[16,0], F=[4,3], G=[8,6], H=[12,3]}
bars = ["AB", "BC", "CD", "DE", "AF", "FG", "GH", "EH", "BF", "CG", "DH", "CF", "CH"]
supports = {A="pin", E="roller"}
loads = [{type="point", node="F", P=24}, {type="point", node="G", P=12}]
""")
# Two triangles, one inside the other, joined by three bars: every joint has three bars.
COMPOUND = from_toml("""
nodes = {A=[0,0], B=[12,0], C=[6,9], D=[3,1], E=[8,2], F=[6,6]}
bars = ["AB", "BC", "AC", "DE", "EF", "DF", "AD", "BE", "CF"]
supports = {A="pin", B="roller"}
loads = [{type="point", node="F", P=10}]
""")
# A hexagon with its three long diagonals: neither a joint nor a cut gives a force.
COMPLEX = from_toml("""
nodes = {A=[0,0], B=[8,0], C=[12,3], D=[8,9], E=[0,6], F=[-4,3]}
bars = ["AB", "BC", "CD", "DE", "EF", "FA", "AD", "BE", "CF"]
supports = {A="pin", B="roller"}
loads = [{type="point", node="D", P=10, direction="right"}]
""")
THREE_BARS = from_toml("""
nodes = {A=["-L","L"], B=[0,"L"], C=["L","L"], D=[0,0]}
bars = ["AD", "CD", "BD"]
supports = {A="pin", B="pin", C="pin"}
loads = [{type="point", node="D", P="P"}]
""")
BRACKET = from_toml("""
nodes = {A=[0,0], B=[0,"L"], C=["L",0]}
bars = ["AC", "BC"]
supports = {A="pin", B="pin"}
loads = [{type="point", node="C", P="P"}]
""")
SPRING_PROP = from_toml("""
nodes = {A=0, B="L"}
supports = {A="fixed"}
springs = {B="k"}
loads = [{type="uniform", on="AB", w="w"}]
""")
