// Measures the built app against a baseline taken in the same run. docs/performance.md explains each row.
// With names, as in `npm run bench -- merge import`, it runs only those rows.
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
  row(
    work,
    measured,
    `${ratio.toFixed(2)} × ${unit} (${Math.round(against.ms)} ms)`,
    `${most} ×: ${verdict(ratio <= most)}`,
  )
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

const baselineOnce = (): Measurement =>
  measureProcess(['scripts/bench/baseline.js', path.join(scratch, 'baseline.zip'), ...THE_SET], scratch)

/** A shared machine's speed drifts, so the baseline is taken on both sides of the work, and the quicker one counts. */
async function besideBaseline<T>(measure: () => Promise<T>): Promise<[measured: T, baseline: Measurement]> {
  const before = await repeated(baselineOnce)
  const measured = await measure()
  const after = await repeated(baselineOnce)
  return [measured, before.ms < after.ms ? before : after]
}

const ROWS: Readonly<Record<string, () => Promise<void>>> = {
  async merge() {
    const [merged, baseline] = await besideBaseline(() => merge(THE_SET))
    row('Baseline', baseline)
    ratioRow('`packwright merge` of the set', merged, baseline, 0.6)
  },
  async reorder() {
    const [{ exporting, refreshing }, baseline] = await besideBaseline(() => measureReordering(scratch))
    ratioRow('Export again after a reorder', exporting, baseline, 0.25)
    ratioRow('Conflicts and graph after a reorder', refreshing, baseline, 0.1)
  },
  async import() {
    const [imported, baseline] = await besideBaseline(() => measureImport(scratch))
    ratioRow('First import of the set, indexed', imported, baseline, 3)
  },
  async tenfold() {
    const tenfold = await merge(tenfoldSet(scratch), 3)
    ratioRow('Merge of ten times the set', tenfold, await merge(THE_SET), 12, 'the set')
  },
  async gigabyte() {
    const merged = await merge(gigabyteOfResources(scratch), 1)
    row('Merge of 1 GB of resource packs', merged, '', `400 MB: ${verdict((merged.peakMb ?? NaN) < 400)}`)
  },
  async screens() {
    const big = await measureBigLibrary(scratch)
    timeRow(`First screen with ${big.holds}`, big.firstScreen, 1000)
    timeRow('Slowest item search there', big.search, 50)
    timeRow('Longest task while scrolling and exporting there', big.longestTask, 100)
  },
}

const names = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(ROWS)
const unknown = names.find((name) => !Object.hasOwn(ROWS, name))
if (unknown) {
  console.error(`There is no row called “${unknown}”. Choose from: ${Object.keys(ROWS).join(', ')}.`)
  process.exit(2)
}
if (names.includes('screens')) await ensureBrowser()

console.log(`${os.availableParallelism()} × ${os.cpus()[0]?.model}, Node ${process.versions.node}\n`)
console.log('| Work | Time | Peak memory | Ratio | At most |\n|---|---|---|---|---|')
for (const name of names) await ROWS[name]?.()
