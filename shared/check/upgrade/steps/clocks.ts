import type { Edit } from '#shared/check/commands/edit.ts'
import { shortId } from '#shared/game/ids.ts'
import { conditionType } from '#shared/game/loot-types.ts'
import { ignored, rejected } from '../note.ts'
import type { Step } from '../step.ts'
import { addAttributes, skyOf } from './vanilla-surroundings.ts'

const CLOCK = 'minecraft:overworld'
const NOTE = rejected('Worlds can now have several clocks, so this names the one that it always used.')
const AMBIENT_LIGHT = { overworld: '#0a0a0a', the_nether: '#302821', the_end: '#3f473f' }

export const clocks: Step = {
  id: 'clocks',
  since: '26.1',
  hint: /time query|time_check|time_of_day|"(?:tracks|period_ticks|has_skylight)"/,
  command({ name, args }, site) {
    const [action, what] = args
    if (name !== 'time' || action?.text !== 'query' || !what || args.length > 2) return
    // The Nether has no clock of its own, and the old commands gave the Overworld's time there too.
    const ask = (question: string): Edit => ({
      start: action.start,
      end: what.end,
      text: `of ${CLOCK} query minecraft:${question}`,
    })
    if (what.text === 'daytime') site.edit(rejected('The time of day is asked for in a new way.'), ask('day'))
    if (what.text !== 'day' || site.age === 'newer') return
    if (site.age === 'older')
      site.edit(
        ignored('The number of days is asked for in a new way. Unrepaired, this would give the time of day.'),
        ask('day repetition'),
      )
    else
      site.leave(
        ignored(
          '“time query day” used to count days and now gives the time of day. This pack does not say which it means.',
        ),
      )
  },
  objects: {
    condition(node, site) {
      if (conditionType(node) === 'time_check' && node.clock === undefined)
        site.edit(NOTE, () => (node.clock = CLOCK))
    },
    timeline(timeline, site) {
      if (timeline.clock === undefined) site.edit(NOTE, () => (timeline.clock = CLOCK))
    },
    test_environment(environment, site) {
      if (shortId(environment.type) === 'time_of_day')
        site.edit(NOTE, () => Object.assign(environment, { type: 'minecraft:clock_time', clock: CLOCK }))
    },
    dimension_type(type, site) {
      if (type.has_ender_dragon_fight !== undefined || type.has_skylight === undefined) return
      site.edit(
        rejected(
          'A dimension now names its clock and its dimmest light, and says whether the dragon lives there.',
        ),
        () => {
          const sky = skyOf(type)
          const isTheEnd = site.resource.namespace === 'minecraft' && site.resource.name === 'the_end'
          type.has_ender_dragon_fight = isTheEnd
          if (isTheEnd || type.has_fixed_time !== true)
            type.default_clock ??= isTheEnd ? 'minecraft:the_end' : CLOCK
          addAttributes(type, { 'visual/ambient_light_color': AMBIENT_LIGHT[sky] })
        },
      )
    },
  },
}
