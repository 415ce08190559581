require Digest::SHA;
return Digest::SHA::sha256_base64(@_);
