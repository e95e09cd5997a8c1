@param String sku
@param String name
<th scope="row">${sku}@if(!name.isEmpty())<div class="soft small">${name}</div>@endif</th>
