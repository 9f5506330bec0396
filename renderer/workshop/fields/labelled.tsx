import { Text, type InputWrapperProps } from '@mantine/core'
import type { ReactNode } from 'react'
import type { Problem } from '#shared/problem.ts'
import type { Field } from './field.ts'

export interface FieldProps<T> {
  readonly field: Field<T>
  readonly label: string
  /** What it does in the game, in a sentence. */
  readonly help?: ReactNode
}

const COLOURS = {
  error: 'var(--mantine-color-error)',
  warning: 'var(--mantine-color-yellow-text)',
  note: 'dimmed',
}

export function FieldProblems({ problems }: { problems: readonly Problem[] }): ReactNode {
  return problems.map(({ severity, message, remedy }, index) => (
    <Text key={index} component="span" display="block" size="xs" mt={2} c={COLOURS[severity]}>
      {message} {remedy}
    </Text>
  ))
}

type Labelling = Pick<InputWrapperProps, 'label' | 'description' | 'error' | 'inputWrapperOrder'>

/** The label, help and problems of a Mantine input. Help goes below, so that inputs in a row line up. */
export function labelled<T>({ field: { problems }, label, help }: FieldProps<T>): Labelling {
  const errors = problems.filter(({ severity }) => severity === 'error')
  const others = problems.filter(({ severity }) => severity !== 'error')
  return {
    label,
    inputWrapperOrder: ['label', 'input', 'error', 'description'],
    error: errors.length > 0 && <FieldProblems problems={errors} />,
    description: (help !== undefined || others.length > 0) && (
      <>
        {help}
        <FieldProblems problems={others} />
      </>
    ),
  }
}
