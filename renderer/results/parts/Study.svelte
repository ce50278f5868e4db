<script lang="ts" generics="T">
  import type { Snippet } from 'svelte';
  import type { Query } from '../../state/query.svelte.ts';
  import { typing } from '../../state/typing.svelte.ts';
  import Progress from '../../ui/Progress.svelte';
  import Refusal from './Refusal.svelte';

  interface Props {
    query: Query<T>;
    /** What is being worked out, such as "Sizing". */
    label: string;
    /** Given the answer, and whether the inputs have changed since. */
    children: Snippet<[T, boolean]>;
  }

  const SLOW_MILLISECONDS = 600;

  let { query, label, children }: Props = $props();
  const stale = $derived(query.stale || typing.unsettled);

  // Only work that takes a noticeable time shows its progress.
  let slow = $state(false);
  $effect(() => {
    slow = false;
    const timer = query.running ? setTimeout(() => (slow = true), SLOW_MILLISECONDS) : undefined;
    return () => clearTimeout(timer);
  });
</script>

<div class="study stack" aria-busy={query.running}>
  {#if query.running && slow}
    <div class="waiting card">
      <Progress {label} progress={query.progress} oncancel={query.cancel} />
    </div>
  {/if}
  {#if query.value !== null}
    <div class="answer stack" class:stale>{@render children(query.value, stale)}</div>
  {:else if query.failure && !query.running}
    <Refusal failure={query.failure} onretry={query.rerun} />
  {/if}
</div>

<style>
  .study {
    position: relative;
    min-width: 0;
    min-height: 40px;
  }
  .study,
  .answer {
    flex: 1;
  }
  .answer {
    gap: 14px;
  }
  .waiting {
    position: absolute;
    z-index: 3;
    top: 0;
    left: calc(50% - 170px);
    width: 340px;
    padding: 5px 10px;
  }
</style>
