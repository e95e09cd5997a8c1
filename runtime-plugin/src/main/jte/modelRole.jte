@import java.util.Objects
@import org.jointly.store.Roles
@param Roles roles
@param int number
@if(Objects.equals(roles.champion(), number))<span class="badge good">Champion</span>@endif
@if(Objects.equals(roles.challenger(), number))<span class="badge info">Challenger</span>@endif
