import { Group, NativeSelect, Text } from '@mantine/core'
import { useQuery } from '@tanstack/react-query'
import { useState, type ReactNode } from 'react'
import { api, type ApiOutputs } from '#renderer/api/client.ts'
import { QueryView } from '#renderer/components/QueryView.tsx'
import classes from './conflicts.module.css'
import type { Selection, Version } from './types.ts'

const SIGNS = { added: '+ ', removed: '− ', same: '  ', gap: '  …' }

interface TextDiffProps {
  readonly selection: Selection & { readonly file: string }
  readonly versions: readonly Version[]
}

export function TextDiff({ selection, versions }: TextDiffProps): ReactNode {
  // What a pack loses is the likeliest thing to look for.
  const firstLoser = versions.findIndex(({ fate }) => fate === 'lost' || fate === 'partly-kept')
  const [before, setBefore] = useState(Math.max(firstLoser, 0))
  const [after, setAfter] = useState(versions.length - 1)
  const query = useQuery(api.conflicts.diff.queryOptions({ ...selection, before, after }))
  const data = versions.map(({ label }, index) => ({ value: String(index), label }))
  return (
    <>
      <Group gap="xs" grow>
        <NativeSelect
          size="xs"
          label="From"
          data={data}
          value={before}
          onChange={(event) => setBefore(Number(event.currentTarget.value))}
        />
        <NativeSelect
          size="xs"
          label="To"
          data={data}
          value={after}
          onChange={(event) => setAfter(Number(event.currentTarget.value))}
        />
      </Group>
      <QueryView query={query} loading="Comparing">
        {(diff) => <Lines {...diff} />}
      </QueryView>
    </>
  )
}

function Lines({ lines, isCut }: ApiOutputs['conflicts']['diff']): ReactNode {
  if (lines.length === 0) return <Text size="sm">These two say the same.</Text>
  return (
    <>
      <pre className={classes.diff} tabIndex={0} role="region" aria-label="Differences">
        {lines.map(({ change, text }, index) => (
          <span key={index} data-change={change}>
            {SIGNS[change]}
            {text}
          </span>
        ))}
      </pre>
      {isCut && (
        <Text size="sm" c="dimmed">
          They differ in more than can be shown here.
        </Text>
      )}
    </>
  )
}
