import type { PhpFile } from '../php/file.js';
import { sameName } from '../php/namespace.js';
import { type ClassLike, hasModifier, type Method } from '../php/outline.js';
import { isPhpunitClass } from '../phpunit/names.js';
import { cached, flatMapped, isDefined, reachable } from '../util/collections.js';
import { frameworkOf } from './frameworks-table.js';
import type { Project } from './project.js';

export interface Ancestry {
  /** The type itself first. */
  types: ClassLike[];
  /** The names that lead out of reach, PHPUnit's own among them. */
  outside: string[];
}

/** A method under the name that a class has it by, which a trait alias can change. */
export interface NamedMethod {
  name: string;
  method: Method;
}

const codeSources = (type: ClassLike): string[] => [...type.traits, ...(type.parent ? [type.parent] : [])];
const allSources = (type: ClassLike): string[] => [...codeSources(type), ...type.interfaces];

/** Who inherits what from whom. */
export class Hierarchy {
  private readonly found = new Map<PhpFile, Map<string, ClassLike | undefined>>();
  private readonly lineages = new Map<ClassLike, Ancestry>();
  private readonly ancestries = new Map<ClassLike, Ancestry>();
  private readonly methodTables = new Map<ClassLike, Map<string, NamedMethod>>();
  private readonly children = new Map<ClassLike, ClassLike[]>();
  private readonly heirs = new Map<ClassLike, ClassLike[]>();

  constructor(private readonly project: Project) {}

  find(name: string | undefined, near: PhpFile): ClassLike | undefined {
    if (name === undefined) return undefined;
    return cached(
      cached(this.found, near, () => new Map()),
      name,
      () => this.project.findClass(name, near),
    );
  }

  /** How many files it has looked up a name for. */
  countFilesInView(): number {
    return this.found.size;
  }

  parentOf(type: ClassLike): ClassLike | undefined {
    return this.find(type.parent, type.file);
  }

  traitsOf(type: ClassLike): ClassLike[] {
    return type.traits.map((name) => this.find(name, type.file)).filter(isDefined);
  }

  /** The parents and traits that a type gets code from. */
  lineage(type: ClassLike): Ancestry {
    return cached(this.lineages, type, () => this.climb(type, codeSources));
  }

  /** Its lineage and its interfaces. */
  ancestry(type: ClassLike): Ancestry {
    return cached(this.ancestries, type, () => this.climb(type, allSources));
  }

  /** Whether all methods of a type can be seen, PHPUnit's and those of its thin add-ons aside. */
  isInReach(type: ClassLike): boolean {
    return this.lineage(type).outside.every((name) => isPhpunitClass(name) || frameworkOf(name)?.isThin);
  }

  /** By name in lower case, the type's own first. */
  methodsOf(type: ClassLike): ReadonlyMap<string, NamedMethod> {
    const known = this.methodTables.get(type);
    if (known) return known;
    const table = new Map<string, NamedMethod>();
    // Stored before it is filled, so that a class that extends itself ends the recursion.
    this.methodTables.set(type, table);
    const offer = (entry: NamedMethod, key: string): void => {
      const present = table.get(key)?.method;
      const isOnlyPromised = present && !present.braces && present.owner.kind === 'trait' && present.owner !== type;
      if (!present || (isOnlyPromised && entry.method.braces)) table.set(key, entry);
    };
    for (const method of type.methods) offer({ name: method.name, method }, method.key);
    const traits = this.traitsOf(type);
    for (const rule of type.traitRules) {
      const sources = traits.filter((trait) => rule.trait === undefined || sameName(rule.trait, trait.fullName));
      const method = sources.map((trait) => this.findMethod(trait, rule.method)).find(isDefined);
      if (method && (rule.alias || rule.isPreferred))
        offer({ name: rule.alias ?? method.name, method }, rule.alias?.toLowerCase() ?? method.key);
    }
    for (const source of [...traits, this.parentOf(type)].filter(isDefined)) this.methodsOf(source).forEach(offer);
    return table;
  }

  findMethod(type: ClassLike, name: string): Method | undefined {
    return this.methodsOf(type).get(name.toLowerCase())?.method;
  }

  /** Every declaration of a method that a type has or must implement, nearest first. */
  declarationsOf(type: ClassLike, name: string): Method[] {
    const key = name.toLowerCase();
    return flatMapped(this.ancestry(type).types, (above) => {
      const method = this.methodsOf(above).get(key)?.method;
      return method?.owner === above ? [method] : [];
    });
  }

  /** The types that extend, use or implement this one themselves. */
  childrenOf(type: ClassLike): ClassLike[] {
    if (hasModifier(type, 'final') || type.fullName === '') return [];
    return cached(this.children, type, () =>
      flatMapped(this.project.filesBelow(type), (file) => file.classes).filter((other) =>
        allSources(other).some((name) => sameName(name, type.fullName) && this.find(name, other.file) === type),
      ),
    );
  }

  /** Its children, theirs, and so on. */
  heirsOf(type: ClassLike): ClassLike[] {
    return cached(this.heirs, type, () => reachable([type], (above) => this.childrenOf(above)).slice(1));
  }

  /** Every type whose methods may run on the same object as this one's. */
  relativesOf(type: ClassLike): ClassLike[] {
    return [...new Set(flatMapped([type, ...this.heirsOf(type)], (heir) => this.lineage(heir).types))];
  }

  private climb(start: ClassLike, sourcesOf: (type: ClassLike) => string[]): Ancestry {
    const outside: string[] = [];
    const types = reachable([start], (type) =>
      flatMapped(sourcesOf(type), (name) => {
        const source = this.find(name, type.file);
        if (!source) outside.push(name);
        return source ? [source] : [];
      }),
    );
    return { types, outside };
  }
}
