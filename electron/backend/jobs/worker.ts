import { parentPort, workerData } from 'node:worker_threads'
import { answer } from '#backend/api/call.ts'
import { openBackend } from '#backend/backend.ts'
import type { Environment } from '#backend/environment.ts'
import type { Job } from '#shared/progress.ts'
import { cancellation, type FromWorker, type ToWorker } from './messages.ts'

const PROGRESS_INTERVAL_MS = 50

const backend = openBackend(workerData as Environment)
const running = new Map<number, AbortController>()

function send(message: FromWorker): void {
  parentPort?.postMessage(message)
}

function watchedJob(id: number, cancelled: Int32Array, signal: AbortSignal): Job {
  let last = { step: '', at: 0 }
  return {
    signal,
    report(progress) {
      if (Atomics.load(cancelled, 0)) throw cancellation()
      if (progress.step === last.step && performance.now() - last.at < PROGRESS_INTERVAL_MS) return
      last = { step: progress.step, at: performance.now() }
      send({ type: 'progress', id, progress })
    },
  }
}

async function handle(message: ToWorker): Promise<void> {
  const { id } = message
  if (message.type === 'cancel') return running.get(id)?.abort(cancellation())
  const controller = new AbortController()
  running.set(id, controller)
  const job = watchedJob(id, message.cancelled, controller.signal)
  send({ type: 'answer', id, answer: await answer(message.call, { backend, job }) })
  running.delete(id)
}

parentPort?.on('message', (message: ToWorker) => void handle(message))
