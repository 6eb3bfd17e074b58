#!/usr/bin/env python3
"""Repeats the fits of databases/parts/general-*.tdb from zeros, and writes the values back into those files.

    examples/fits/brines/refit.py [--warm] [PART ...]

Each part builds on those before it. In a record marked FITTED, or ESTIMATE "fitted ...", every number of the sum, and a DH,
is an unknown unless it stands in brackets; a CP is held. points.py says what each part is fitted to. --warm starts from the
present values.
"""
import json
import re
import sys

sys.dont_write_bytecode = True

import points
from tables import PARTS, WORK, vitriol, write

RECORD = re.compile(
    r'^(?:PARAMETER (\w+\(\S+\)) +|REACTION (\S+) [^!"]*?LNK )= ([^!"]*?)(?=(?:\s+CP = [^!"]*?)?'
    r'\s+(?:FITTED "|ESTIMATE "fitted))', re.M)
TERM = re.compile(r'(^-?|[-+] |DH = -?)\d[\d.]*(?:e[-+]?\d+)?(?:\*(Q\d))?(?![^(]*\))')
WIDE = 'LIQUID_LIMIT WATER_ACTIVITY = 1e-200 MOLALITY = 500 IONIC_STRENGTH = 500 !'  # for the way from zeros
# Where speciation leaves no way from zeros: an ion pair would take up all its ions.
STARTS = {'BETA0(Mg+2,HSO4-)': 0.5, 'BETA1(Mg+2,HSO4-)': 2, 'BETA0(H+,Cl-)': 0.2,
          'CaCl2(pair)': 17, 'LAMBDA(CaCl2(pair),CaCl2(pair))': 0.5, 'BETA0(Ca+2,Cl-)': 0.3, 'BETA1(Ca+2,Cl-)': 1.6,
          'KMgClSO4(pair)': 2, 'LAMBDA(KMgClSO4(pair),Mg+2)': 0.2,
          'LiCl(pair)': 12, 'LAMBDA(LiCl(pair),LiCl(pair))': 0.1, 'BETA0(Li+,Cl-)': 0.18,
          'LiBr(pair)': 15, 'LAMBDA(LiBr(pair),LiBr(pair))': 0.1, 'BETA0(Li+,Br-)': 0.22,
          'Mg(NO3)2(pair)': 12, 'LAMBDA(Mg(NO3)2(pair),Mg(NO3)2(pair))': 0.3, 'BETA0(Mg+2,NO3-)': 0.33,
          'Ca(NO3)2(pair)': 6, 'LAMBDA(Ca(NO3)2(pair),Ca(NO3)2(pair))': 0.15, 'BETA0(Ca+2,NO3-)': 0.15}
BASES = {None: '1', 'Q2': '1/T-1/TR', 'Q3': 'LN(T/TR)', 'Q4': 'T-TR', 'Q6': 'LN(T-225)', 'Q7': 'LN(T/TR)+TR/T-1',
         'Q8': '1/T-1/TR'}  # no point lies above 100 C, where Q8 levels off


def unknown(text: str) -> list[re.Match[str]]:
    return [record for record in RECORD.finditer(text) if TERM.search(record[3])]


def varied(record: re.Match[str]) -> str:
    """A species' G rises by RT for each unit of the ln K of its dissolving."""
    terms = TERM.finditer(record[3])
    if record[1]:
        return f'{record[1]}:' + ','.join(BASES[term[2]] for term in terms)
    return f'G({record[2]}):' + ','.join('T/TR-1' if 'DH' in term[1] else f'R*T*({BASES[term[2]]})' for term in terms)


def filled(text: str, values: list[float]) -> str:
    left = iter(values)

    def term(old: re.Match[str]) -> str:
        value = next(left)
        sign = ('- ' if value < 0 else '+ ') if old[1] in ('+ ', '- ') else old[1].removesuffix('-') + '-' * (value < 0)
        return f'{sign}{abs(value):.6g}' + (f'*{old[2]}' if old[2] else '')

    return RECORD.sub(lambda record: record[0].removesuffix(record[3]) + TERM.sub(term, record[3]), text)


def refit(name: str, warm: bool) -> None:
    part = PARTS / f'general-{name}.tdb'
    text = part.read_text()
    records = unknown(text)
    present = [float(term[0].removeprefix('DH =').partition('*')[0].replace(' ', '')) if warm
               else 0 if term[2] else STARTS.get(record[1] or record[2], 0)
               for record in records for term in TERM.finditer(record[3])]
    start = WORK / part.name.replace('general', 'start')
    start.write_text(re.sub(r'^INCLUDE (\S+)', lambda found: f'INCLUDE "{PARTS / found[1]}"',
                            filled(text, present), flags=re.M) + WIDE)
    data = write(points.FITS[name](), WORK / f'{name}.csv')
    printed = vitriol('fit', '--db', start, '--data', data, '--json', *points.OPTIONS.get(name, []),
                      *(f'--vary={varied(one)}' for one in records))
    (WORK / f'{name}.json').write_text(printed)
    fit = json.loads(printed)
    if not fit['converged'] or fit['not_calculated']:
        print('\n'.join(fit['warnings'][:1] + fit['not_calculated'][:5]), file=sys.stderr)
    part.write_text(filled(text, [old + one['value'] - one['start'] for old, one in zip(present, fit['parameters'])]))
    print(f'{part.name}: {len(fit["parameters"])} unknowns, objective {fit["objective"]:.0f}'
          f' on {fit["degrees_of_freedom"]} degrees of freedom')
    for row in sorted(fit['by_source'], key=lambda row: (row['source'], row['property'], row['role'])):
        print(f'  {row["source"]:34}{row["property"]:25}{row["role"]:11}{row["points"]:5}  RMSE {row["RMSE"]:<9.2g}'
              f'{row["rms_residual"]:.1f} uncertainties')


if __name__ == '__main__':
    for one in [name for name in sys.argv[1:] if name != '--warm'] or points.FITS:
        refit(one, '--warm' in sys.argv)
