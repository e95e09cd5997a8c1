@import org.jointly.engine.notification.Channel
@import org.jointly.engine.notification.MailSettings
@import org.jointly.engine.notification.MailSettings.Security
@import org.jointly.engine.notification.Notification
@import org.jointly.engine.notification.WebhookSettings
@import org.jointly.engine.site.Page
@param Visit visit
@param MailSettings mail
@param WebhookSettings webhook
@param String newSecret
@param Page<Notification> page
!{var form = visit.form(); boolean on = mail != null;}
!{String security = form.typedOr("security", Form.key(on ? mail.security() : Security.STARTTLS));}
@template.setupLayout(visit = visit, title = "Notifications", content = @`
  @if(newSecret != null)
    <div class="notice good stack tight" role="status">
      <p>The webhook is on. Copy its secret to the receiver now: it cannot be shown again.</p>
      <code class="secret">${newSecret}</code>
    </div>
  @endif
  <form class="card stack" method="post" action="setup/notifications/mail" autocomplete="off">
    @template.csrf(visit)
    <div>
      <h2>E-mail <span class="badge${on ? " good" : ""}">${on ? "On" : "Off"}</span></h2>
      <p class="soft small">After each run: the orders to approve, the exceptions, and anything that failed.</p>
    </div>
    <div class="fields wide-fields">
      <label class="field"><span>To</span><input name="to" value="${form.typedOr("to", on ? String.join(", ", mail.to()) : "")}" spellcheck="false" required><small>One address, or several with commas between.</small></label>
      <label class="field"><span>From</span><input type="email" name="from" value="${form.typedOr("from", on ? mail.from() : "")}" required></label>
      <label class="field"><span>This console's address</span><input type="url" name="consoleUrl" value="${form.typedOr("consoleUrl", on ? mail.consoleUrl() : "")}"><small>Optional. With it, the digest links to each proposal.</small></label>
    </div>
    <div class="fields">
      <label class="field"><span>Mail server</span><input name="host" value="${form.typedOr("host", on ? mail.host() : "")}" spellcheck="false" required></label>
      <label class="field"><span>Encryption</span>
        <select name="security">@for(var kind : Security.values())<option value="${Form.key(kind)}" selected="${Form.key(kind).equals(security)}">${kind == Security.NONE ? "None" : kind.name()}</option>@endfor</select>
      </label>
      <label class="field"><span>Port</span><input type="number" min="1" max="65535" name="port" value="${form.typedOr("port", on && mail.port() != mail.security().usualPort() ? String.valueOf(mail.port()) : "")}" placeholder="The usual one"></label>
      <label class="field"><span>User</span><input name="user" value="${form.typedOr("user", on ? mail.user() : "")}" placeholder="None" spellcheck="false"></label>
      <label class="field"><span>Password</span><input type="password" name="password" placeholder="${on && !mail.password().isEmpty() ? "Unchanged" : "None"}" autocomplete="new-password"></label>
    </div>
    <p class="row">
      <button class="primary" name="test" value="yes">Save and send a test e-mail</button><button>Save only</button>
      @if(on)<button class="danger" name="off" value="yes" formnovalidate data-confirm="Switch the e-mail off? Its settings are forgotten.">Switch e-mail off</button>@endif
      <span class="soft small" data-while-busy hidden>Waiting for the mail server…</span>
    </p>
  </form>
  <form class="card stack" method="post" action="setup/notifications/webhook" autocomplete="off">
    @template.csrf(visit)
    <div>
      <h2>Webhook <span class="badge${webhook != null ? " good" : ""}">${webhook != null ? "On" : "Off"}</span></h2>
      <p class="soft small">The same digest for a program, as signed JSON.</p>
    </div>
    <label class="field"><span>Post it to</span><input type="url" name="url" value="${form.typedOr("url", webhook == null ? "" : webhook.url())}" required></label>
    <p class="row">
      @if(webhook == null)
        <button class="primary">Switch the webhook on</button>
      @else
        <button class="primary" name="test" value="yes">Save and post a test</button>
        <button name="renew" value="yes" data-confirm="Make a new secret? The receiver will need it at once.">Make a new secret</button>
        <button class="danger" name="off" value="yes" formnovalidate data-confirm="Switch the webhook off? Its secret is forgotten.">Switch the webhook off</button>
        <span class="soft small" data-while-busy hidden>Waiting for the receiver…</span>
      @endif
    </p>
  </form>
  @if(page.total() > 0)
    <section class="card flush">
      <header><h2>Digests</h2></header>
      <div class="scroll"><table>
        <thead><tr><th scope="col">Run</th><th scope="col">It said</th><th scope="col">By</th><th scope="col">What became of it</th></tr></thead>
        <tbody>
        @for(var digest : page.items())
          <tr>
            <th scope="row" class="nowrap">${visit.time(digest.queuedAt())}</th>
            <td>${NotificationPages.outcome(digest.outcome())}</td>
            <td class="nowrap">${digest.channel() == Channel.MAIL ? "E-mail" : "Webhook"}</td>
            <td class="text">
              @if(digest.sentAt() != null)<span class="badge good">Sent</span>
              @elseif(digest.nextAttemptAt() == null)<span class="badge bad">Not sent</span>
              @elseif(digest.failure() == null)<span class="badge">On its way</span>
              @else<span class="badge warn">Next try on ${visit.time(digest.nextAttemptAt())}</span>@endif
              <span class="soft small">${digest.failure()}</span>
            </td>
          </tr>
        @endfor
        </tbody>
      </table></div>
      @template.pager(page = page, link = "setup/notifications")
    </section>
  @endif
`)
