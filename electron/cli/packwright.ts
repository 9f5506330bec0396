#!/usr/bin/env node
// The launcher must itself run on Node 20, where the native modules crash, so it imports nothing of ours up front.
import { spawn } from 'node:child_process'
import fs from 'node:fs'
import module from 'node:module'
import path from 'node:path'

const OLDEST_NODE = 24

function bundledNode(): string | undefined {
  try {
    const folder = path.dirname(module.createRequire(import.meta.url).resolve('node/package.json'))
    return ['node', 'node.exe'].map((name) => path.join(folder, 'bin', name)).findLast(fs.existsSync)
  } catch {
    return undefined
  }
}

function rerunUnder(node: string): void {
  const child = spawn(node, process.argv.slice(1), {
    stdio: 'inherit',
    env: { ...process.env, PACKWRIGHT_RELAUNCHED: '1' },
  })
  for (const signal of ['SIGINT', 'SIGTERM'] as const) process.on(signal, () => child.kill(signal))
  child.on('error', reportOldNode)
  child.on('exit', (code) => process.exit(code ?? 1))
}

function reportOldNode(): void {
  console.error(`Packwright needs Node ${OLDEST_NODE} or newer, and this is Node ${process.versions.node}.`)
  console.error(
    'Install a newer Node, or install Packwright again with its optional dependencies and install scripts.',
  )
  process.exitCode = 1
}

if (parseInt(process.versions.node) >= OLDEST_NODE) {
  module.enableCompileCache()
  void import('./program.ts').then(({ runCommandLine }) => runCommandLine(process.argv.slice(2)))
} else {
  const node = process.env.PACKWRIGHT_RELAUNCHED ? undefined : bundledNode()
  if (node) rerunUnder(node)
  else reportOldNode()
}
