@param String sku
@param String name
@param String group = ""
<th scope="row">@if(group.isEmpty())${sku}@else<a href="${Link.item(group, sku)}">${sku}</a>@endif@if(!name.isEmpty())<div class="soft small">${name}</div>@endif</th>
