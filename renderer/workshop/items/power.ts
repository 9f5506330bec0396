import type { ReactNode } from 'react'
import type { Components } from '#shared/workshop/model/components.ts'
import type { Field } from '../fields/field.ts'

/** An item component, as the player meets it. */
export interface Power<T> {
  readonly label: string
  readonly help: string
  /** The first version that has it, if that is not the oldest. */
  readonly since?: string
  readonly initial: T
  readonly fields: (field: Field<T>) => ReactNode
}

export type Powers<Names extends keyof Components = keyof Components> = {
  readonly [Name in Names]: Power<Required<Components>[Name]>
}
