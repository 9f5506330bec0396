import { Button } from '@mantine/core'
import { useState, type ReactNode } from 'react'
import type { WorldSummary } from './use-worlds.ts'
import { WorldCard } from './WorldCard.tsx'
import classes from './WorldCard.module.css'

const PAGE = 36

interface WorldGridProps {
  readonly worlds: readonly WorldSummary[]
  readonly onChoose?: (world: WorldSummary) => void
}

export function WorldGrid({ worlds, onChoose }: WorldGridProps): ReactNode {
  const [shown, setShown] = useState(PAGE)
  return (
    <>
      <ul className={classes.grid}>
        {worlds.slice(0, shown).map((world) => (
          <li key={world.id}>
            <WorldCard world={world} onChoose={onChoose} />
          </li>
        ))}
      </ul>
      {worlds.length > shown && (
        <Button variant="subtle" onClick={() => setShown(shown + PAGE)}>
          Show older worlds ({worlds.length - shown} more)
        </Button>
      )}
    </>
  )
}
