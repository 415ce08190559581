# A sub that is asked for names that are not stored, and returns undef for those it does not know.
meta::functor::code 'retriever', inherit => 1, bind => sub { $transient{retrievers}{ $_[0] } = $_[1] };
