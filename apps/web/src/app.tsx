import { createClient } from '@bracket/client';
import { QueryClient, QueryClientProvider, useQuery } from '@tanstack/react-query';
import { useMemo } from 'react';
import { Link, Route, Router, Switch, useLocation } from 'wouter';
import { useHashLocation } from 'wouter/use-hash-location';
import { BatchPage } from './pages/batch.tsx';
import { Batches } from './pages/batches.tsx';
import { Gallery } from './pages/gallery.tsx';
import { InstancePage } from './pages/instance.tsx';
import { Instances } from './pages/instances.tsx';
import { Keys } from './pages/keys.tsx';
import { NewRun } from './pages/new-run.tsx';
import { RunPage } from './pages/run.tsx';
import { Runs } from './pages/runs.tsx';
import { Schedules } from './pages/schedules.tsx';
import { SignIn } from './pages/sign-in.tsx';
import { Page } from './parts/page.tsx';
import { setKey, useKey } from './state/key.ts';
import { SessionContext, useSession } from './state/session.ts';

export function App() {
  const key = useKey();
  // One key's answers are never shown under another.
  const queries = useMemo(
    () =>
      new QueryClient({
        defaultOptions: {
          queries: { retry: false, networkMode: 'always' },
          mutations: { networkMode: 'always' },
        },
      }),
    [key],
  );
  return (
    <QueryClientProvider client={queries} key={key}>
      <Router hook={useHashLocation}>
        {key === null ? <SignIn /> : <SignedIn secret={key} />}
      </Router>
    </QueryClientProvider>
  );
}

function SignedIn({ secret }: { secret: string }) {
  const { data: session, error } = useQuery({
    queryKey: ['session'],
    async queryFn() {
      const client = createClient({ url: location.origin, key: secret, retrySeconds: 10 });
      return { client, team: await client.trpc.teams.get.query() };
    },
    staleTime: Infinity,
    structuralSharing: false,
  });
  if (!session) return error ? <SignIn error={error} /> : <main role="status">Signing in…</main>;
  return (
    <SessionContext value={session}>
      <Header />
      <main>
        <Pages />
      </main>
    </SessionContext>
  );
}

function Header() {
  const { team, canWrite, isAdmin } = useSession();
  const [path] = useLocation();
  const links = [
    ['/', 'Problems'],
    ...(canWrite ? [['/new', 'New run']] : []),
    ['/runs', 'Runs'],
    ['/instances', 'Instances'],
    ['/batches', 'Batches'],
    ['/schedules', 'Schedules'],
    ...(isAdmin ? [['/keys', 'Keys']] : []),
  ];
  return (
    <header>
      <strong className="brand">[ Bracket ]</strong>
      <nav>
        {links.map(([href, name]) => (
          <Link
            key={href}
            href={href}
            aria-current={`/${path.split('/')[1]}` === href ? 'page' : undefined}
          >
            {name}
          </Link>
        ))}
      </nav>
      <span className="who">
        {team.caller.name} · {team.name} <button onClick={() => setKey(null)}>Sign out</button>
      </span>
    </header>
  );
}

function Pages() {
  const { canWrite, isAdmin } = useSession();
  return (
    <Switch>
      <Route path="/" component={Gallery} />
      {canWrite && (
        <Route path="/new/:problem?">
          {({ problem }) => <NewRun key={problem} problem={problem} />}
        </Route>
      )}
      <Route path="/runs" component={Runs} />
      <Route path="/runs/:id">{({ id }) => <RunPage key={id} id={id} />}</Route>
      <Route path="/instances" component={Instances} />
      <Route path="/instances/:id">{({ id }) => <InstancePage key={id} id={id} />}</Route>
      <Route path="/batches" component={Batches} />
      <Route path="/batches/:id">{({ id }) => <BatchPage key={id} id={id} />}</Route>
      <Route path="/schedules" component={Schedules} />
      {isAdmin && <Route path="/keys" component={Keys} />}
      <Route>
        <Page title="Nothing is here" lead="There is no such page, or your key may not use it." />
      </Route>
    </Switch>
  );
}
