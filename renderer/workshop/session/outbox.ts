import { client } from '#renderer/api/client.ts'
import { failureOf } from '#renderer/api/failure.ts'
import { joined, savingSchema, type Change, type Saving } from '#shared/workshop/saving/changes.ts'

const JOURNAL = 'packwright.workshop.unsaved.1.'

/**
 * The changes that the backend has not confirmed. They are in the browser's own storage from the keystroke on,
 * so that a window that is closed or reloaded at once loses nothing.
 */
export class Outbox {
  private readonly id: string
  private readonly writer = crypto.randomUUID()
  private steps: Saving['steps'] = []
  private counted = 0
  private sentUpTo = 0

  constructor(id: string) {
    this.id = id
  }

  get changes(): Change[] {
    return this.steps.flatMap(({ changes }) => changes)
  }

  add(changes: readonly Change[]): void {
    const last = this.steps.at(-1)
    const unsent = last && last.number > this.sentUpTo ? this.steps.pop() : undefined
    this.steps.push({ number: ++this.counted, changes: joined(unsent?.changes ?? [], changes) })
    this.writeJournal()
  }

  take(): Saving {
    this.sentUpTo = this.counted
    return { id: this.id, writer: this.writer, steps: [...this.steps] }
  }

  confirm({ steps }: Saving): void {
    this.steps = this.steps.filter((step) => !steps.includes(step))
    this.writeJournal()
  }

  /** As the window closes. Unlike an ordinary request, this one outlives the page. */
  sendLastWord(): void {
    if (this.steps.length === 0) return
    const request = { method: 'POST', headers: { 'content-type': 'application/json' }, keepalive: true }
    fetch('/api/workshop.save', { ...request, body: JSON.stringify(this.take()) }).catch(() => undefined)
  }

  private writeJournal(): void {
    const { id, writer, steps } = this
    try {
      if (steps.length === 0) localStorage.removeItem(JOURNAL + writer)
      else localStorage.setItem(JOURNAL + writer, JSON.stringify({ id, writer, steps }))
    } catch {
      // The storage is full. The changes are still sent.
    }
  }
}

/** Saves what closed windows left behind. What cannot be saved now stays for the next time. */
export async function saveLeftovers(): Promise<void> {
  const save = async (key: string): Promise<void> => {
    const text = localStorage.getItem(key) ?? ''
    await client.workshop.save.mutate(savingSchema.parse(JSON.parse(text))).catch((error: unknown) => {
      // A deleted project has taken the steps all the same.
      if (failureOf(error).code !== 'unknown-project') throw error
    })
    if (localStorage.getItem(key) === text) localStorage.removeItem(key)
  }
  await Promise.allSettled(
    Object.keys(localStorage)
      .filter((key) => key.startsWith(JOURNAL))
      .map(save),
  )
}
