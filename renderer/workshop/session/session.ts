import { client } from '#renderer/api/client.ts'
import { toPlain, type PlainJson } from '#shared/workshop/model/values.ts'
import { changesBetween, withChanges, type Change } from '#shared/workshop/saving/changes.ts'
import { partsOf, workOf, type Parts, type Work } from '#shared/workshop/saving/parts.ts'
import { History } from './history.ts'
import { Outbox, saveLeftovers } from './outbox.ts'

const RETRY_MS = 3000

export interface SessionState {
  /** Undefined until it is loaded. */
  readonly work?: Work
  /** Of what the backend holds. */
  readonly revision?: string
  readonly isSaved: boolean
  /** Why the last load or save failed. */
  readonly error?: unknown
  readonly canUndo: boolean
  readonly canRedo: boolean
}

const currentPlace = (): string => location.hash.slice(1)

/** One open project. It outlives its page, so that saving goes on and undo still works after a visit elsewhere. */
export class Session {
  readonly id: string
  private state: SessionState = { isSaved: true, canUndo: false, canRedo: false }
  private parts: Parts = new Map()
  private readonly outbox: Outbox
  private readonly history = new History()
  private readonly listeners = new Set<() => void>()
  private readonly otherWindows: BroadcastChannel
  private syncing?: Promise<void>
  private isDue = false
  private retry?: number

  constructor(id: string) {
    this.id = id
    this.outbox = new Outbox(id)
    this.otherWindows = new BroadcastChannel(`workshop-${id}`)
    this.otherWindows.onmessage = () => void this.sync()
    window.addEventListener('pagehide', () => this.outbox.sendLastWord())
  }

  readonly getState = (): SessionState => this.state

  readonly subscribe = (listener: () => void): (() => void) => {
    this.listeners.add(listener)
    return () => this.listeners.delete(listener)
  }

  /** One step of undo. Changes that follow each other quickly under one `topic` are joined. */
  edit(change: (work: Work) => Work, topic?: string): void {
    const changes = changesBetween(this.parts, partsOf(change(workOf(this.parts)))).map(
      ({ after, ...rest }) => ({
        ...rest,
        after: after === undefined ? after : toPlain(after),
      }),
    )
    if (changes.length === 0) return
    this.history.record(changes, currentPlace(), topic)
    this.apply(changes)
  }

  /** As `edit`, and gives a way to take back just this change, even after later ones. */
  editWithUndo(change: (work: Work) => Work): () => void {
    const before = this.parts
    this.edit(change)
    const back = changesBetween(this.parts, before)
    return () => this.edit(() => workOf(withChanges(this.parts, back)))
  }

  /** Gives the screen on which the change was made. */
  travel(direction: 'undo' | 'redo'): string | undefined {
    const step = this.history.take(direction, currentPlace())
    if (step) this.apply(step.changes)
    return step?.place
  }

  /** Saves this window's changes and fetches those of others. */
  sync(): Promise<void> {
    this.isDue = true
    return (this.syncing ??= this.syncWhileDue())
  }

  private apply(changes: readonly Change[]): void {
    this.outbox.add(changes)
    this.parts = withChanges(this.parts, changes)
    this.publish({ work: workOf(this.parts) })
    void this.sync()
  }

  private async syncWhileDue(): Promise<void> {
    clearTimeout(this.retry)
    try {
      if (!this.state.work) await saveLeftovers()
      while (this.isDue) await this.exchange()
    } catch (error) {
      this.publish({ error })
      if (!this.state.isSaved) this.retry = window.setTimeout(() => void this.sync(), RETRY_MS)
    } finally {
      this.syncing = undefined
    }
  }

  private async exchange(): Promise<void> {
    this.isDue = false
    const saving = this.outbox.take()
    const { revision, parts } = await client.workshop.save.mutate({
      ...saving,
      revision: this.state.revision,
    })
    this.outbox.confirm(saving)
    if (saving.steps.length > 0) this.otherWindows.postMessage(revision)
    if (parts !== undefined)
      this.parts = withChanges(new Map(JSON.parse(parts) as [string, PlainJson][]), this.outbox.changes)
    this.publish({ revision, error: undefined, ...(parts !== undefined && { work: workOf(this.parts) }) })
  }

  private publish(news: Partial<SessionState>): void {
    const { history, outbox } = this
    const derived = {
      isSaved: outbox.changes.length === 0,
      canUndo: history.can('undo'),
      canRedo: history.can('redo'),
    }
    this.state = { ...this.state, ...news, ...derived }
    this.listeners.forEach((listener) => listener())
  }
}

const sessions = new Map<string, Session>()

export function sessionOf(id: string): Session {
  const session = sessions.get(id) ?? new Session(id)
  sessions.set(id, session)
  return session
}
