import { Button, Group, NumberInput, SegmentedControl, Stack, Text, TextInput } from '@mantine/core'
import { IconSearch } from '@tabler/icons-react'
import { useState, type ReactNode } from 'react'
import { appliesTo } from '#shared/game/versions.ts'
import { listOf } from '#shared/words.ts'
import { FORM_RULES, ruleSettings, type FormRule, type RuleValue } from '#shared/workshop/sky/game-rules.ts'
import { RULE_GROUPS } from '#shared/workshop/sky/rule-labels.ts'
import type { Field } from '../fields/field.ts'
import { SwitchField } from '../fields/inputs.tsx'
import { FieldProblems } from '../fields/labelled.tsx'
import { FormCard } from '../fields/layout.tsx'
import { useProject } from '../session/open-project.ts'
import classes from './sky.module.css'
import { useSkyField } from './stage.ts'

export function GameRules(): ReactNode {
  const { game } = useProject()
  const sky = useSkyField()
  const rules: Field<Record<string, RuleValue | undefined>> = sky.at('rules')
  const [search, setSearch] = useState('')
  const words = search.toLowerCase().split(/\s+/)
  const shown = FORM_RULES.filter(
    (rule) =>
      (appliesTo(rule, game) || rule.key in rules.value) &&
      words.every((word) => `${rule.label} ${rule.key} ${rule.oldName ?? ''}`.toLowerCase().includes(word)),
  )
  const unknown = Object.keys(rules.value).filter((key) => !FORM_RULES.some((rule) => rule.key === key))
  return (
    <Stack gap="sm" className={classes.wide} maw={900}>
      <Group wrap="nowrap" align="flex-start" justify="space-between">
        <TextInput
          aria-label="Find a rule"
          placeholder="Find a rule"
          leftSection={<IconSearch size={16} />}
          w={240}
          flex="none"
          value={search}
          onChange={(event) => setSearch(event.currentTarget.value)}
        />
        <SwitchField
          field={sky.at('enforceRules')}
          label="Set them again each time the world opens"
          help="Otherwise each is set once, and players may change it later. Either way, a rule stays as it is when you remove it or the pack."
        />
      </Group>
      {unknown.map((key) => (
        <Group key={key}>
          <FieldProblems problems={rules.at(key).problems} />
          <Button size="xs" variant="default" onClick={() => rules.at(key).set(undefined)}>
            Remove
          </Button>
        </Group>
      ))}
      {shown.length === 0 && <Text c="dimmed">Minecraft {game.id} has no rule of that name.</Text>}
      {Object.entries(RULE_GROUPS).map(([category, title]) => {
        const members = shown.filter((rule) => rule.category === category)
        return (
          members.length > 0 && (
            <FormCard key={category} title={title}>
              {members.map((rule) => (
                <Rule key={rule.key} rule={rule} field={rules.at(rule.key)} />
              ))}
            </FormCard>
          )
        )
      })}
    </Stack>
  )
}

const ANSWERS = [
  { value: 'undefined', label: 'Leave as is' },
  { value: 'true', label: 'Yes' },
  { value: 'false', label: 'No' },
]

function Rule({ rule, field }: { rule: FormRule; field: Field<RuleValue | undefined> }): ReactNode {
  const { game } = useProject()
  const isSet = field.value !== undefined
  const written = ruleSettings(rule.key, field.value ?? rule.default, game)
  const inGame = listOf(written.map(({ name, value }) => (isSet ? `${name} ${value}` : name)))
  const usual =
    typeof rule.default === 'number' ? rule.default : ANSWERS[rule.default ? 1 : 2]?.label.toLowerCase()
  return (
    <div className={classes.rule} role="group" aria-label={rule.label}>
      <div>
        <Text size="sm" fw={isSet ? 600 : undefined}>
          {rule.label}
        </Text>
        <Text size="xs" c="dimmed">
          Usually {usual}
          {inGame && ` · ${inGame}`}
        </Text>
        <FieldProblems problems={field.problems} />
      </div>
      {typeof rule.default === 'boolean' ? (
        <SegmentedControl
          aria-label={rule.label}
          size="xs"
          color={isSet ? 'emerald.8' : undefined}
          data={ANSWERS}
          value={String(field.value)}
          onChange={(answer) => field.set(answer === 'undefined' ? undefined : answer === 'true')}
        />
      ) : (
        <NumberInput
          aria-label={rule.label}
          size="xs"
          placeholder="Leave as is"
          allowDecimal={false}
          error={field.problems.some(({ severity }) => severity === 'error')}
          value={typeof field.value === 'number' ? field.value : ''}
          onChange={(typed) =>
            field.type(typed === '' || Number.isNaN(Number(typed)) ? undefined : Number(typed))
          }
        />
      )}
    </div>
  )
}
