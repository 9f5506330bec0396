import type { Job } from './progress.ts'

/** One bar for several parts. A part's steps each count from nothing, so only the furthest point is shown. */
export function partOf(job: Job, index: number, total: number): Job {
  let furthest = 0
  return {
    signal: job.signal,
    report({ step, done = 0, total: parts = 0 }) {
      furthest = Math.max(furthest, parts > 0 ? (0.9 * done) / parts : 0)
      job.report({ step, done: index + furthest, total })
    },
  }
}
