// The part of the model that only the checker reads. `codegen/read/constraints.ts` describes the fields.

export type ValueSyntax =
  | string
  | readonly ValueSyntax[]
  | { readonly enum: readonly string[] }
  | { readonly pattern: string }
  | {
      readonly token: ValueSyntax;
      readonly separator: 'space' | 'comma';
      readonly unique?: boolean;
      readonly allowEmpty?: boolean;
    }
  | {
      readonly type: 'integer' | 'float';
      readonly gt?: number;
      readonly gte?: number;
      readonly lte?: number;
    };

export interface AttributeConstraint {
  syntaxes?: { when?: string; syntax: ValueSyntax }[];
  allowedWhen?: string;
  requiredWhen?: string;
}

export type Pattern =
  string | Pattern[] | { any: Pattern[] } | { repeat: Pattern; min: number; max: 1 | null };

export interface AriaConstraint {
  when?: string;
  role?: string | false;
  roles?: string[] | boolean;
  isNameless?: boolean;
  only?: string[] | null;
  without?: string[];
  like?: string[];
  isFixed?: boolean;
}

export interface Constraints {
  elements: Record<
    string,
    {
      attributes: Record<string, AttributeConstraint>;
      orders: { when?: string; pattern: Pattern }[];
      aria: AriaConstraint[];
    }
  >;
  roles: Record<string, { takes: string[]; needs: string[]; within: string[]; isNameless?: boolean }>;
  globalAria: string[];
  integerAria: string[];
  mediaFeatures: Record<string, string[]>;
  advice: Record<string, string>;
}
