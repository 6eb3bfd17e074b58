"""The error of borrowing a term from a similar ion: the same is done with every two known terms that differ in one ion."""
import functools
import itertools
import json
import math
import re
from collections.abc import Iterable
from typing import NamedTuple

from tables import PARTS, ROOT, WORK, Model, index, vitriol, write

ALIKE = ['Li+ Na+ K+'.split(), 'Mg+2 Mn+2 Fe+2 Co+2 Ni+2 Cu+2 Zn+2'.split(), 'Ca+2 Sr+2 Ba+2'.split()]
STRENGTH = 3  # the ionic strength at which the terms of a pair are summed


class Term(NamedTuple):
    kind: str
    species: tuple[str, ...]
    value: float  # at 298.15 K
    rule: str  # empty unless it is an estimate
    in_sulfates: bool


def rms(values: Iterable[float]) -> float:
    squares = [value * value for value in values]
    return math.sqrt(sum(squares) / len(squares))


@functools.cache
def text_of(name: str) -> dict[str, str]:
    """The text of a bundled file and of all that it includes, by file."""
    file = next(path for folder in (PARTS, ROOT / 'databases') for path in (folder / name, folder / f'{name}.tdb')
                if path.is_file())
    text = re.sub(r'\$.*', '', file.read_text())
    return functools.reduce(dict.__or__, map(text_of, re.findall(r'^INCLUDE (\S+)', text, re.M)), {file.name: text})


@functools.cache
def terms() -> list[Term]:
    names = {'T': 298.15, 'TR': 298.15, 'LN': math.log, 'Q2': 0, 'Q3': 0, 'Q4': 0, 'Q5': 0, 'Q6': math.log(73.15), 'Q7': 0,
             'Q8': 0}
    pattern = r'PARAMETER (BETA[012]|ALPHA[12]|CPHI|C0|THETA|PSI|LAMBDA)\((\S+)\) *=(.*?)(?:FITTED "[^"]*"|ESTIMATE "([^"]*)")?\s*(?:REF \S+)?\s*!'
    return [Term(kind, tuple(species.split(',')), eval(' '.join(value.split()), names), rule, file in text_of('sulfates'))
            for file, text in text_of('general').items() for kind, species, value, rule in re.findall(pattern, text, re.S)]


def charge(species: str) -> int:
    found = re.search(r'([-+])(\d?)$', species)
    return int(found[1] + (found[2] or '1')) if found else 0


def group(term: Term) -> str:
    if term.kind != 'BETA0':
        return term.kind
    return 'pairs with HSO4-' if 'HSO4-' in term.species else '{}-{} pairs'.format(
        *sorted(abs(charge(ion)) for ion in term.species))


def size(term: Term) -> float:
    """For a pair, the BETA0 that would do what all its terms do."""
    if term.kind != 'BETA0':
        return term.value
    pair = {other.kind: other.value for other in terms() if set(other.species) == set(term.species)}
    product = -math.prod(map(charge, term.species))

    def shape(alpha: float) -> float:
        x = alpha * math.sqrt(STRENGTH)
        return 2 * (1 - (1 + x) * math.exp(-x)) / x ** 2

    return (term.value + pair.get('BETA1', 0) * shape(pair.get('ALPHA1', 1.4 if product == 4 else 2))
            + pair.get('BETA2', 0) * shape(pair.get('ALPHA2', 12))
            + STRENGTH / math.sqrt(product) * (pair.get('C0', 0) + pair.get('CPHI', 0) / 2 / math.sqrt(product)))


@functools.cache
def spread(name: str) -> float:
    known = [term for term in terms() if not term.rule and group(term) == name]
    errors = [size(one) - size(other) for one, other in itertools.combinations(known, 2)
              if len(swapped := set(one.species) ^ set(other.species)) == 2 and any(swapped <= set(ions) for ions in ALIKE)]
    print(f'{name}: {rms(errors):.2g}, from {len(errors)} trials')
    return rms(errors)


@functools.cache
def spread_of_bisulfates() -> float:
    """Each metal gets zinc's terms. The miss is the BETA0 that then gives back its saturation indices in acid."""
    zinc = ''.join(re.findall(r'PARAMETER \w+\(Zn\+2,HSO4-\)[^!]*!\n', text_of('sulfates')['vielma2018.tdb']))
    errors = []
    for metal, solid in (('Fe', 'FeSO4.7H2O'), ('Ni', 'NiSO4.7H2O'), ('Cu', 'CuSO4.5H2O')):
        swapped = WORK / 'swapped.tdb'
        swapped.write_text('INCLUDE sulfates !\n' + zinc.replace('Zn', metal))
        for celsius in (25, 60):
            rows = Model('sulfates', 'sulfates').calculate(
                [index('', celsius, {f'{metal}SO4': 1, 'H2SO4': acid}, solid, 0.01) for acid in (1, 2, 4)])
            found = json.loads(vitriol('fit', '--db', swapped, '--data', write(rows, WORK / 'swapped.csv'), '--json',
                                       f'--vary=BETA0({metal}+2,HSO4-)'))['parameters'][0]
            errors.append(found['value'] - found['start'])
    print(f'HSO4- with another transition metal: {rms(errors):.2g}, from {len(errors)} trials')
    return rms(errors)


def deviation(term: Term) -> float:
    return spread_of_bisulfates() if term.species[0] in ALIKE[1] and 'HSO4-' in term.species else spread(group(term))


def log_k(reaction: str) -> float:
    heading, row = vitriol('reaction', '--db', 'general', '--csv', reaction).splitlines()[:2]
    return float(next(cell for name, cell in zip(heading.split(','), row.split(',')) if name.startswith('log')))


@functools.cache
def spread_of_double_salts() -> float:
    """In ln K. The potassium salts borrow it; those of sodium, its distance from the heptahydrate's."""
    def double(alkali: str, metal: str, water: int) -> float:
        solid = f'{alkali}2{metal}(SO4)2.{water}H2O'
        return math.log(10) * (log_k(f'{solid} = 2 {alkali}+ + {metal}+2 + 2 SO4-2 + {water} H2O')
                               - (log_k(f'{metal}SO4.7H2O = {metal}+2 + SO4-2 + 7 H2O') if alkali == 'Na' else 0))

    known = [[double('K', metal, 6) for metal in ('Mg', 'Fe', 'Cu')], [double('Na', metal, 4) for metal in ('Mg', 'Fe')]]
    errors = [one - other for those in known for one, other in itertools.combinations(those, 2)]
    print(f'double sulfates: {rms(errors):.2g} in ln K, from {len(errors)} trials')
    return rms(errors)


def uncertainties(covariances: str, of_sulfates: bool) -> str:
    """For the estimates that have no covariance."""
    covered = {frozenset(species.split(',')) for species in re.findall(r'^COVARIANCE \S+ \w+\((\S+?)\) =', covariances, re.M)}
    lines = [f'UNCERTAINTY {term.kind}({",".join(term.species)}) = {deviation(term):.2g} !\n' for term in terms()
             if term.rule and term.kind in ('BETA0', 'THETA', 'PSI', 'LAMBDA') and term.in_sulfates == of_sulfates
             and frozenset(term.species) not in covered]
    borrowed = re.findall(r'REACTION (\S+) [^!]*ESTIMATE "as (?:stable as )?the \w+ salt"', ''.join(text_of('general').values()))
    return ''.join(lines + [f'UNCERTAINTY G({solid}) = {spread_of_double_salts():.2g}*R*T !\n'
                            for solid in borrowed if not of_sulfates])
