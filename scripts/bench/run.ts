// Measures the built app against a baseline taken in the same run. docs/performance.md explains each row.
import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'
import { ensureBrowser } from '../ensure-browser.ts'
import { GAME, gigabyteOfResources, JAR, tenfoldSet, THE_SET } from './inputs.ts'
import { measureImport, measureReordering } from './library.ts'
import { BUILT_COMMAND, measureProcess, repeated, type Measurement } from './measure.ts'
import { measureBigLibrary } from './screens.ts'

if (!fs.existsSync(JAR) || process.platform !== 'linux') {
  console.error('The benchmark needs Linux, for peak memory, and the published packs in ../shared/data.')
  process.exit(1)
}
await ensureBrowser()
const scratch = fs.mkdtempSync(path.join(os.tmpdir(), 'packwright-bench-'))
process.on('exit', () => fs.rmSync(scratch, { recursive: true, force: true }))

function row(work: string, { ms, peakMb }: Measurement, result = '', target = ''): void {
  console.log(
    `| ${work} | ${Math.round(ms)} ms | ${peakMb ? `${Math.round(peakMb)} MB` : ''} | ${result} | ${target} |`,
  )
}

const verdict = (met: boolean): string => (met ? 'met' : '**missed**')

function ratioRow(
  work: string,
  measured: Measurement,
  against: Measurement,
  most: number,
  unit = 'baseline',
): void {
  const ratio = measured.ms / against.ms
  row(work, measured, `${ratio.toFixed(2)} × ${unit}`, `${most} ×: ${verdict(ratio <= most)}`)
}

function timeRow(work: string, measured: Measurement, mostMs: number): void {
  row(work, measured, '', `${mostMs} ms: ${verdict(measured.ms <= mostMs)}`)
}

function merge(packs: readonly string[], runs?: number): Promise<Measurement> {
  const args = [
    BUILT_COMMAND,
    'merge',
    '--game',
    GAME,
    '--vanilla',
    JAR,
    '--out',
    path.join(scratch, 'out'),
    ...packs,
  ]
  return repeated(() => measureProcess(args, scratch), runs)
}

console.log(`${os.availableParallelism()} × ${os.cpus()[0]?.model}, Node ${process.versions.node}\n`)
console.log('| Work | Time | Peak memory | Ratio | At most |\n|---|---|---|---|---|')

const baseline = await repeated(() =>
  measureProcess(['scripts/bench/baseline.js', path.join(scratch, 'baseline.zip'), ...THE_SET], scratch),
)
row('Baseline', baseline)

const cold = await merge(THE_SET)
ratioRow('`packwright merge` of the set', cold, baseline, 0.6)

const { exporting, refreshing } = await measureReordering(scratch)
ratioRow('Export again after a reorder', exporting, baseline, 0.25)
ratioRow('Conflicts and graph after a reorder', refreshing, baseline, 0.1)
ratioRow('First import of the set, indexed', await measureImport(scratch), baseline, 3)
ratioRow('Merge of ten times the set', await merge(tenfoldSet(scratch), 3), cold, 12, 'the set')

const gigabyte = await merge(gigabyteOfResources(scratch), 1)
row('Merge of 1 GB of resource packs', gigabyte, '', `400 MB: ${verdict((gigabyte.peakMb ?? NaN) < 400)}`)

const big = await measureBigLibrary(scratch)
timeRow(`First screen with ${big.holds}`, big.firstScreen, 1000)
timeRow('Slowest item search there', big.search, 50)
timeRow('Longest task while scrolling and exporting there', big.longestTask, 100)
