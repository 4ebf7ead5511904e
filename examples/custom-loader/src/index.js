import "./brand.palette";
