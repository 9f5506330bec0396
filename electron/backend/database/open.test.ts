import { once } from 'node:events'
import { Worker } from 'node:worker_threads'
import { expect, it } from 'vitest'
import { tempFolder } from '#testing/folders.ts'
import { databasePath, openDatabase } from './open.ts'

const SLOW_WRITER = `
  const { parentPort, workerData } = require('node:worker_threads')
  const db = new (require('better-sqlite3'))(workerData)
  db.exec('BEGIN IMMEDIATE')
  parentPort.postMessage('locked')
  setTimeout(() => db.close(), 300)
`

it('waits for another Packwright that is making the same new library', async () => {
  const home = tempFolder()
  const other = new Worker(SLOW_WRITER, { eval: true, workerData: databasePath(home) })
  const ended = once(other, 'exit')
  await once(other, 'message')
  const db = openDatabase(home)
  expect(db.pragma('journal_mode', { simple: true })).toBe('wal')
  db.close()
  await ended
})
