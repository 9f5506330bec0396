// Installs Packwright outside the checkout, from `npm pack` and from a git URL, and uses it on the system's Node.
import assert from 'node:assert/strict'
import { execFileSync, spawn } from 'node:child_process'
import { once } from 'node:events'
import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'
import { createInterface } from 'node:readline'
import { pathToFileURL } from 'node:url'
import { writeNewLevel } from '#backend/worlds/new-level.ts'
import { openZip } from '#backend/zip/read.ts'
import { LATEST_RELEASE } from '#shared/game/versions.ts'

const scratch = fs.mkdtempSync(path.join(os.tmpdir(), 'packwright-installs-'))
process.on('exit', () => fs.rmSync(scratch, { recursive: true, force: true }))

/** As in a user's terminal: without the newer Node and the settings that `npm run` adds. */
const systemPath = (process.env.PATH ?? '')
  .split(path.delimiter)
  .filter((folder) => !folder.includes('node_modules'))
const env = {
  ...Object.fromEntries(
    Object.entries(process.env).filter(([name]) => !/^npm_(package|lifecycle|config_local)/.test(name)),
  ),
  PATH: systemPath.join(path.delimiter),
  PACKWRIGHT_OFFLINE: '1',
}

function output(cwd: string, program: string, ...args: string[]): string {
  return execFileSync(program, args, {
    cwd,
    env: { ...env, PACKWRIGHT_HOME: path.join(cwd, 'library') },
    encoding: 'utf8',
  }).trim()
}

async function checkExport(folder: string, command: string): Promise<void> {
  await writeNewLevel(path.join(folder, 'world'), 'World', LATEST_RELEASE)
  output(folder, command, 'export', '--world', 'world', path.resolve('resources/samples/Tannery'))
  const { files } = openZip(path.join(folder, 'world/datapacks/packwright.zip'))
  assert(files.has('data/tannery/recipe/leather_from_rotten_flesh.json'))
}

async function checkServe(folder: string, command: string): Promise<void> {
  const server = spawn(command, ['serve', '--json'], {
    env: { ...env, PACKWRIGHT_HOME: path.join(folder, 'library') },
    stdio: ['ignore', 'pipe', 'inherit'],
  })
  try {
    const [line] = (await once(createInterface(server.stdout), 'line', {
      signal: AbortSignal.timeout(60_000),
    })) as [string]
    const url = new URL((JSON.parse(line) as { url: string }).url)
    const headers = { authorization: `Bearer ${url.searchParams.get('token')}` }
    assert.match(await (await fetch(url.origin, { headers })).text(), /<title>Packwright/)
    assert.match(
      await (await fetch(`${url.origin}/api/worlds.list`, { method: 'POST', headers })).text(),
      /"packCount":1/,
    )
  } finally {
    server.kill()
  }
}

async function checkInstall(label: string, source: string): Promise<void> {
  const folder = fs.mkdtempSync(path.join(scratch, 'user-'))
  fs.writeFileSync(path.join(folder, 'package.json'), JSON.stringify({ allowScripts: { node: true } }))
  output(folder, 'npm', 'install', '--no-audit', '--no-fund', '--loglevel=error', '--allow-git=all', source)
  const command = path.join(folder, 'node_modules/.bin/packwright')
  await checkExport(folder, command)
  await checkServe(folder, command)
  console.log(`From ${label}, on Node ${output(folder, 'node', '--version')}: export and serve work.`)
}

output('.', 'npm', 'pack', '--loglevel=error', '--pack-destination', scratch)
await checkInstall('npm pack', fs.globSync(`${scratch}/*.tgz`).join())
await checkInstall('a git URL', `git+${pathToFileURL('.').href}#${output('.', 'git', 'rev-parse', 'HEAD')}`)
