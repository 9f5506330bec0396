import path from 'node:path'
import { Worker } from 'node:worker_threads'
import { failedAnswer, type ApiAnswer, type ApiCall } from '#backend/api/call.ts'
import type { Placement } from '#backend/api/trpc.ts'
import { shippedPath, type Environment } from '#backend/environment.ts'
import { describeFailure } from '#backend/failure.ts'
import { log } from '#backend/log.ts'
import type { Progress } from '#shared/progress.ts'
import { cancellation, type FromWorker, type RunningJob, type ToWorker } from './messages.ts'

type Lane = Placement['lane']

interface Task {
  readonly id: number
  readonly call: ApiCall
  readonly placement: Placement
  readonly cancelled: Int32Array
  readonly answer: PromiseWithResolvers<ApiAnswer>
  progress: Progress
  started: boolean
}

/** One long-lived worker thread a lane, started when first needed and again after a crash. */
export class Workers {
  private readonly environment: Environment
  private readonly threads = new Map<Lane, Worker>()
  private readonly tasks = new Map<number, Task>()
  private nextId = 1

  constructor({ machine, home, offline }: Environment) {
    this.environment = { machine, home, offline }
  }

  run(call: ApiCall, placement: Placement): Promise<ApiAnswer> {
    const task: Task = {
      id: this.nextId++,
      call,
      placement,
      cancelled: new Int32Array(new SharedArrayBuffer(4)),
      answer: Promise.withResolvers(),
      progress: { step: 'Waiting to start' },
      started: false,
    }
    this.tasks.set(task.id, task)
    if (placement.lane === 'jobs') this.startNextJob()
    else this.start(task)
    return task.answer.promise
  }

  /** A thread takes a moment to load its code, so it helps to start it before its first call. */
  warmUp(lane: Lane): void {
    this.threadOf(lane)
  }

  jobs(): RunningJob[] {
    return [...this.tasks.values()].flatMap(({ id, call, placement, progress }) =>
      placement.lane === 'jobs' ? [{ id, procedure: call.procedure, title: placement.title, progress }] : [],
    )
  }

  /** False when the job had already ended. */
  cancel(id: number): boolean {
    const task = this.tasks.get(id)
    if (!task) return false
    Atomics.store(task.cancelled, 0, 1)
    if (task.started) this.send(task.placement.lane, { type: 'cancel', id })
    else this.finish(id, failedAnswer(describeFailure(cancellation())))
    return true
  }

  async close(): Promise<void> {
    const jobs = this.inLane('jobs')
    for (const { id } of jobs) this.cancel(id)
    await Promise.all(jobs.map((task) => task.answer.promise))
    await Promise.all([...this.threads.values()].map((thread) => thread.terminate()))
  }

  private inLane(lane: Lane): Task[] {
    return [...this.tasks.values()].filter((task) => task.placement.lane === lane)
  }

  private startNextJob(): void {
    const [first] = this.inLane('jobs')
    if (first && !first.started) this.start(first)
  }

  private start(task: Task): void {
    task.started = true
    task.progress = { step: 'Starting' }
    this.send(task.placement.lane, { type: 'call', id: task.id, call: task.call, cancelled: task.cancelled })
  }

  private finish(id: number, answer: ApiAnswer): void {
    this.tasks.get(id)?.answer.resolve(answer)
    this.tasks.delete(id)
    this.startNextJob()
  }

  private send(lane: Lane, message: ToWorker): void {
    this.threadOf(lane).postMessage(message)
  }

  private threadOf(lane: Lane): Worker {
    return this.threads.get(lane) ?? this.spawn(lane)
  }

  private spawn(lane: Lane): Worker {
    const thread = new Worker(workerFile(), { workerData: this.environment })
    this.threads.set(lane, thread)
    thread.on('message', (message: FromWorker) => {
      const task = this.tasks.get(message.id)
      if (message.type === 'answer') this.finish(message.id, message.answer)
      else if (task) task.progress = message.progress
    })
    thread.on('error', (error) => {
      log(this.environment.home, `The ${lane} worker stopped`, error)
      this.threads.delete(lane)
      const lost = this.inLane(lane).filter((task) => task.started)
      for (const { id } of lost) this.finish(id, failedAnswer(describeFailure(error)))
    })
    return thread
  }
}

function workerFile(): string {
  if (import.meta.filename.endsWith('.ts')) return path.join(import.meta.dirname, 'worker.ts')
  // In the desktop package, a worker thread loads from real files beside the archive.
  return shippedPath('dist', 'node', 'worker.js').replace(/app\.asar(?=[\\/])/, 'app.asar.unpacked')
}
