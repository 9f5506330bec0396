import { ignored } from '../note.ts'
import type { Step } from '../step.ts'

export const worldBorderTimes: Step = {
  id: 'world-border-times',
  since: '1.21.11',
  hint: /worldborder/,
  command({ name, args }, site) {
    const [action, second, time] = args
    const takesTime =
      action?.text === 'set' ||
      action?.text === 'add' ||
      (action?.text === 'warning' && second?.text === 'time')
    if (
      name !== 'worldborder' ||
      !takesTime ||
      !time ||
      !/^(?:0*[1-9]\d*|\$\(\w+\))$/.test(time.text) ||
      site.age === 'newer'
    )
      return
    if (site.age === 'unknown')
      return site.leave(
        ignored(
          'The world border now counts in ticks, not seconds, and this pack does not say which it means.',
        ),
      )
    const note = ignored(
      'The world border now counts in ticks, so its time is marked as seconds. Unrepaired, it would move 20 times too fast.',
    )
    site.edit(note, { ...time, text: `${time.text}s` })
  },
}
