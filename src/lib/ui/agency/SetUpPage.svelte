<script lang="ts">
  import Panel from '../kit/Panel.svelte';
  import AccountForm from './AccountForm.svelte';
  import AccountPage from './AccountPage.svelte';
  import { call } from './call.js';
  import ServerGate from './ServerGate.svelte';
</script>

<AccountPage title="Set up an agency">
  <ServerGate>
    <Panel title="The agency and you" note="You become its administrator, and can then invite the others.">
      <AccountForm
        fields={['code', 'agencyName', 'name', 'email', 'newPassword']}
        verb="Create the agency"
        send={({ code, agencyName, name, email, newPassword: password }, deviceName) =>
          call('setUp', { body: { code, agencyName, name, email, password, deviceName } })}
      />
    </Panel>
  </ServerGate>
</AccountPage>
